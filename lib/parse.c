#include "lib/parse.h"

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

bool parse_integer(const char *what, const char *text, int64_t min, int64_t max, int64_t *value,
                   struct error *error)
{
    const char *digits = text + (*text == '-' || *text == '+');
    char *end = NULL;
    errno = 0;
    int64_t number = strtoll(text, &end, strncasecmp(digits, "0x", 2) == 0 ? 16 : 10);
    if (!isdigit((unsigned char)*digits) || *end || errno || number < min || number > max) {
        return FAIL(error, "%s takes a whole number from %" PRId64 " to %" PRId64 ", not '%s'",
                    what, min, max, text);
    }
    *value = number;
    return true;
}

bool parse_number(const char *what, const char *text, double min, double max, double *value,
                  struct error *error)
{
    char *end = NULL;
    double number = strtod(text, &end);
    bool plain = text[strspn(text, "0123456789+-.eE")] == '\0';
    if (!plain || end == text || *end || number < min || number > max) {
        return FAIL(error, "%s takes a number from %.10g to %.10g, not '%s'", what, min, max, text);
    }
    *value = number;
    return true;
}

bool parse_choice(const char *what, const char *text, const char *const *names, size_t count,
                  size_t *index, struct error *error)
{
    for (size_t i = 0; i < count; i++) {
        if (strcasecmp(text, names[i]) == 0) {
            *index = i;
            return true;
        }
    }
    error_set(error, "%s: '%.200s' is not one of", what, text);
    for (size_t i = 0; i < count; i++) {
        error_append(error, "%s %s", i ? "," : "", names[i]);
    }
    return false;
}
