/* XBM is C source: two #defines and an array, with the leftmost pixel in the lowest bit. */
#include "lib/image/grey.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

/* A word, a number or one mark. Its length is 0 at the end of the text. */
typedef struct {
    const char *start;
    size_t length;
} token_t;

static const char *skip_blanks_and_comments(const char *text)
{
    for (;;) {
        if (isspace((unsigned char)*text)) {
            text++;
        } else if (strncmp(text, "//", 2) == 0) {
            text += strcspn(text, "\r\n");
        } else if (strncmp(text, "/*", 2) == 0) {
            const char *end = strstr(text + 2, "*/");
            text = end != NULL ? end + 2 : text + strlen(text);
        } else {
            return text;
        }
    }
}

static token_t token_after(token_t previous)
{
    token_t token = {skip_blanks_and_comments(previous.start + previous.length), 0};
    while (isalnum((unsigned char)token.start[token.length]) || token.start[token.length] == '_') {
        token.length++;
    }
    token.length += token.length == 0 && *token.start != '\0';
    return token;
}

static bool ends_with(token_t token, const char *suffix)
{
    size_t length = strlen(suffix);
    return token.length >= length &&
           memcmp(token.start + token.length - length, suffix, length) == 0;
}

static bool to_number(token_t token, unsigned long *value)
{
    char *end = NULL;
    *value = strtoul(token.start, &end, 0);
    return token.length > 0 && end == token.start + token.length;
}

/* `token` is the array's opening brace. Each row starts on a new value of `unit` bits. */
static bool read_values(token_t token, unsigned unit, grey_t *grey, struct error *error)
{
    size_t per_row = (grey->width + unit - 1) / unit;
    size_t wanted = per_row * grey->height;
    size_t count = 0;
    for (token = token_after(token); *token.start != '}'; token = token_after(token)) {
        unsigned long value = 0;
        if (*token.start == ',') {
            continue;
        }
        if (token.length == 0) {
            return FAIL(error, "the XBM is cut off after %zu of %zu values", count, wanted);
        }
        if (!to_number(token, &value) || value >> unit != 0) {
            return FAIL(error,
                        "the XBM is damaged or cut off: value %zu is not a number of %u bits",
                        count + 1, unit);
        }
        size_t left = count % per_row * unit;
        for (size_t x = left; count < wanted && x < left + unit && x < grey->width; x++) {
            grey->levels[count / per_row * grey->width + x] =
                (value >> (x - left)) & 1 ? 0 : GREY_WHITE;
        }
        count++;
    }
    return count == wanted || FAIL(error, "the XBM has %zu values, and %ux%u takes %zu", count,
                                   grey->width, grey->height, wanted);
}

bool grey_read_xbm(const source_t *source, grey_t *grey, struct error *error)
{
    unsigned long width = 0;
    unsigned long height = 0;
    unsigned unit = 8;
    token_t token = token_after((token_t){(const char *)source->data, 0});
    for (; token.length > 0 && *token.start != '{'; token = token_after(token)) {
        unsigned long value = 0;
        if (ends_with(token, "width") && to_number(token_after(token), &value)) {
            width = value;
        } else if (ends_with(token, "height") && to_number(token_after(token), &value)) {
            height = value;
        } else if (token.length == strlen("short") && ends_with(token, "short")) {
            unit = 16; /* the X10 form */
        }
    }
    if (token.length == 0 || width == 0 || height == 0) {
        return FAIL(error, "the XBM is damaged or cut off: it has no %s",
                    width == 0    ? "width"
                    : height == 0 ? "height"
                                  : "array");
    }
    return grey_create(grey, width, height, error) && read_values(token, unit, grey, error);
}
