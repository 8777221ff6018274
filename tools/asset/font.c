#include "tools/asset/font.h"

#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "lib/text_file.h"

/* The glyph without its blank margins; `dots` still points into the original. */
static glyph_t without_margins(const glyph_t *glyph, size_t pitch, unsigned ink)
{
    int left = glyph->width;
    int top = glyph->height;
    int right = 0;
    int bottom = 0;
    for (int y = 0; y < glyph->height; y++) {
        for (int x = 0; x < glyph->width; x++) {
            if (glyph->dots[(size_t)y * pitch + (size_t)x] >= ink) {
                left = MIN(left, x);
                top = MIN(top, y);
                right = MAX(right, x + 1);
                bottom = y + 1;
            }
        }
    }
    if (bottom == 0) {
        return (glyph_t){.code = glyph->code, .advance = glyph->advance};
    }
    return (glyph_t){glyph->code,
                     right - left,
                     bottom - top,
                     glyph->left + left,
                     glyph->top - top,
                     glyph->advance,
                     glyph->dots + (size_t)top * pitch + left};
}

bool font_add(font_t *font, const glyph_t *glyph, size_t pitch, unsigned ink, struct error *error)
{
    glyph_t cut = without_margins(glyph, pitch, ink);
    if (MAX(cut.width, cut.height) > FONT_MAX_SIDE || cut.advance < 0 || cut.advance > UINT8_MAX ||
        cut.left < INT8_MIN || cut.left > INT8_MAX) {
        return FAIL(error, "U+%04X is beyond the limits of %d dots a side and %d from the pen",
                    cut.code, FONT_MAX_SIDE, INT8_MAX);
    }
    if (font->count == FONT_MAX_GLYPHS) {
        return FAIL(error, "the limit is %d characters", FONT_MAX_GLYPHS);
    }
    if (font->glyphs == NULL) {
        font->glyphs = malloc(FONT_MAX_GLYPHS * sizeof *font->glyphs);
    }
    uint8_t *dots = malloc((size_t)(cut.width * cut.height) + 1);
    if (font->glyphs == NULL || dots == NULL) {
        free(dots);
        return FAIL(error, "out of memory");
    }
    for (int y = 0; y < cut.height; y++) {
        for (int x = 0; x < cut.width; x++) {
            dots[y * cut.width + x] = cut.dots[(size_t)y * pitch + (size_t)x] >= ink;
        }
    }
    cut.dots = dots;
    font->glyphs[font->count++] = cut;
    return true;
}

static void make_room_for_glyphs(font_t *font)
{
    for (size_t i = 0; i < font->count; i++) {
        font->ascent = MAX(font->ascent, font->glyphs[i].top);
        font->descent = MAX(font->descent, font->glyphs[i].height - font->glyphs[i].top);
    }
    font->ascent = MAX(font->ascent, font->descent > 0 ? 0 : 1);
    font->descent = MAX(font->descent, 0);
}

void font_trim(font_t *font)
{
    font->ascent = font->descent = 0;
    make_room_for_glyphs(font);
}

static int by_code(const void *a, const void *b)
{
    return (int)((const glyph_t *)a)->code - (int)((const glyph_t *)b)->code;
}

bool font_has(const font_t *font, uint32_t code)
{
    return bsearch(&(glyph_t){.code = code}, font->glyphs, font->count, sizeof(glyph_t), by_code);
}

static bool finish(font_t *font, struct error *error)
{
    if (font->count == 0) {
        return FAIL(error, "the font has none of the characters that were asked for");
    }
    qsort(font->glyphs, font->count, sizeof(glyph_t), by_code);
    for (size_t i = 1; i < font->count; i++) {
        if (font->glyphs[i].code == font->glyphs[i - 1].code) {
            return FAIL(error, "U+%04X is drawn twice", font->glyphs[i].code);
        }
    }
    make_room_for_glyphs(font);
    return font->ascent + font->descent <= FONT_MAX_SIDE ||
           FAIL(error, "the font is %d dots high, and the limit is %d",
                font->ascent + font->descent, FONT_MAX_SIDE);
}

bool font_decode(const uint8_t *data, size_t size, const characters_t *wanted, int pixels,
                 font_t *font, struct error *error)
{
    char *text = text_decode(data, size);
    const char *start = text != NULL ? text + strspn(text, " \t\n") : "";
    bool ok = false;
    if (strncmp(start, "glcd-font", strlen("glcd-font")) == 0) {
        ok = pixels == 0 ? font_read_sheet(text, wanted, font, error)
                         : FAIL(error, "a font sheet has one size, so leave --size out");
    } else if (strncmp(start, "STARTFONT", strlen("STARTFONT")) == 0) {
        ok = strstr(start, "\nENDFONT") != NULL
                 ? font_read_freetype((const uint8_t *)start, strlen(start), wanted, pixels, font,
                                      error)
                 : FAIL(error, "the BDF is cut off: it has no ENDFONT");
    } else {
        ok = font_read_freetype(data, size, wanted, pixels, font, error);
    }
    free(text);
    return ok && finish(font, error);
}

void font_free(font_t *font)
{
    for (size_t i = 0; i < font->count; i++) {
        free(font->glyphs[i].dots);
    }
    free(font->glyphs);
    *font = (font_t){0};
}
