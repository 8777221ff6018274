/* Whole files in memory, for formats that may be binary or text. */
#ifndef LIB_BYTES_H
#define LIB_BYTES_H

#include <stddef.h>
#include <stdint.h>

#include "lib/error.h"

/* Reads a file ("-" is stdin) of 1 byte to `limit`, a whole number of megabytes. The caller frees
 * the result. NULL on failure. */
uint8_t *bytes_load(const char *path, size_t limit, size_t *size, struct error *error);

/* Reads a text file of up to 16 MB as UTF-8. One that is not Unicode is read as `encoding`, or if
 * that is NULL as GBK, with a note from `tool` on stderr. The caller frees the result. */
char *bytes_load_text(const char *tool, const char *path, const char *encoding,
                      struct error *error);

#endif
