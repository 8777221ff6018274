/* A font between the readers and the C writer. */
#ifndef TOOLS_ASSET_FONT_H
#define TOOLS_ASSET_FONT_H

#include <stddef.h>

#include "tools/asset/characters.h"
#include "tools/asset/font_notes.h"

enum {
    FONT_MAX_FILE_BYTES = 64 << 20,
    FONT_MAX_GLYPHS = 65535,
    FONT_MAX_SIDE = 255,
    FONT_DEFAULT_PIXELS = 12,
};

typedef struct {
    characters_t wanted;
    int pixels;           /* the size of an em; 0 for a bitmap font's own, or the default */
    const char *encoding; /* the iconv name of what the font is indexed by; NULL to ask the font */
} font_request_t;

typedef struct {
    uint32_t code;
    int width, height;
    int left; /* from the pen to the first column */
    int top;  /* rows above the baseline */
    int advance;
    uint8_t *dots;    /* a byte each, row-major; not 0 is ink */
    bool has_outline; /* so it is not meant to be blank */
} glyph_t;

typedef struct {
    const font_request_t *request;
    glyph_t *glyphs; /* ascending by code, with no blank margins */
    size_t count;
    int ascent, descent; /* enough for the font's own line spacing and for every glyph */
    font_notes_t notes;
    bool has_none_wanted; /* which is why font_finish() failed */
} font_t;

/* Copies a glyph whose rows lie `pitch` bytes apart, and in which a byte of at least `ink` is
 * ink. One that is not wanted is left out. */
bool font_add(font_t *font, const glyph_t *glyph, size_t pitch, unsigned ink, struct error *error);

/* Follows the last font_add(). */
bool font_finish(font_t *font, struct error *error);

/* Lowers ascent and descent to what the glyphs need. */
void font_trim(font_t *font);

bool font_has(const font_t *font, uint32_t code);

void font_free(font_t *font);

#endif
