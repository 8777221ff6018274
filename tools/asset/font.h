/* A font between the readers and the C writer. */
#ifndef TOOLS_ASSET_FONT_H
#define TOOLS_ASSET_FONT_H

#include <stddef.h>

#include "tools/asset/characters.h"

enum {
    FONT_MAX_FILE_BYTES = 64 << 20,
    FONT_MAX_GLYPHS = 65535,
    FONT_MAX_SIDE = 255,
    FONT_DEFAULT_PIXELS = 12,
};

typedef struct {
    uint32_t code;
    int width, height;
    int left; /* from the pen to the first column */
    int top;  /* rows above the baseline */
    int advance;
    uint8_t *dots; /* a byte each, row-major; not 0 is ink */
} glyph_t;

typedef struct {
    glyph_t *glyphs; /* ascending by code, with no blank margins */
    size_t count;
    int ascent, descent; /* enough for the font's own line spacing and for every glyph */
    const char *note;    /* for the user, or NULL */
} font_t;

/* Reads the wanted characters from a font sheet, or from whatever FreeType reads. `pixels` is the
 * size of an em; 0 is a bitmap font's own, or the default. Start with a zeroed font, and free it
 * whatever the result. */
bool font_decode(const uint8_t *data, size_t size, const characters_t *wanted, int pixels,
                 font_t *font, struct error *error);

void font_free(font_t *font);

/* Lowers ascent and descent to what the glyphs need. */
void font_trim(font_t *font);

bool font_has(const font_t *font, uint32_t code);

/* For the readers: copies a glyph whose rows lie `pitch` bytes apart, and in which a byte of at
 * least `ink` is ink. */
bool font_add(font_t *font, const glyph_t *glyph, size_t pitch, unsigned ink, struct error *error);

/* `text` is cut up in the reading. */
bool font_read_sheet(char *text, const characters_t *wanted, font_t *font, struct error *error);
bool font_read_freetype(const uint8_t *data, size_t size, const characters_t *wanted, int pixels,
                        font_t *font, struct error *error);

#endif
