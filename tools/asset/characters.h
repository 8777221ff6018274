/* The set of characters that a font is cut to. */
#ifndef TOOLS_ASSET_CHARACTERS_H
#define TOOLS_ASSET_CHARACTERS_H

#include <stdint.h>

#include "lib/error.h"

enum {
    UNICODE_END = 0x110000
};

typedef enum {
    NEED_NONE,
    NEED_CONTROL,    /* a control code that a range passes over */
    NEED_IF_PRESENT, /* part of a range */
    NEED_USED,       /* a text has it, so the user is told if the font does not */
} need_t;

typedef struct {
    uint8_t need[UNICODE_END]; /* need_t */
} characters_t;

/* Adds the characters of valid UTF-8, but for control characters. */
bool characters_add_text(characters_t *set, const char *utf8, struct error *error);

/* Adds a list such as "20-7E,U+20AC", or "all". Control codes are kept only by a range that holds
 * nothing else. */
bool characters_add_ranges(characters_t *set, const char *list, struct error *error);

/* Reads "U+20AC" or "20AC" and moves *text past it. */
bool characters_parse_code(const char **text, uint32_t *code);

/* Reads one character of UTF-8 and moves *text past it. False if it is not valid. */
bool characters_next(const char **text, uint32_t *code);

/* Whether the character is meant to show nothing. */
bool characters_is_space(uint32_t code);

#endif
