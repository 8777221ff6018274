/* Strict parsing of values. `what` names the option in messages, as in "--osc". */
#ifndef LIB_PARSE_H
#define LIB_PARSE_H

#include <stddef.h>
#include <stdint.h>

#include "lib/error.h"

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

/* A whole number from `min` to `max`: decimal, or hexadecimal after 0x. */
bool parse_integer(const char *what, const char *text, int64_t min, int64_t max, int64_t *value,
                   struct error *error);

/* A decimal number from `min` to `max`, such as 3.3 or 1e-3. */
bool parse_number(const char *what, const char *text, double min, double max, double *value,
                  struct error *error);

/* The index of `text` among `names`, in any letter case. A miss lists the names. */
bool parse_choice(const char *what, const char *text, const char *const *names, size_t count,
                  size_t *index, struct error *error);

#endif
