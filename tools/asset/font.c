#include "tools/asset/font.h"

#include <stdlib.h>
#include <sys/param.h>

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
                     glyph->dots + (size_t)top * pitch + left,
                     glyph->has_outline};
}

static bool check_limits(const glyph_t *glyph, struct error *error)
{
    if (MAX(glyph->width, glyph->height) > FONT_MAX_SIDE) {
        return FAIL(error, "U+%04X is %dx%d, and the limit is %d dots a side", glyph->code,
                    glyph->width, glyph->height, FONT_MAX_SIDE);
    }
    if (glyph->advance < 0 || glyph->advance > UINT8_MAX) {
        return FAIL(error, "U+%04X moves the pen by %d dots, and the limits are 0 and %d",
                    glyph->code, glyph->advance, UINT8_MAX);
    }
    return (glyph->left >= INT8_MIN && glyph->left <= INT8_MAX) ||
           FAIL(error, "U+%04X starts %d dots from the pen, and the limits are %d and %d",
                glyph->code, glyph->left, INT8_MIN, INT8_MAX);
}

bool font_add(font_t *font, const glyph_t *glyph, size_t pitch, unsigned ink, struct error *error)
{
    glyph_t cut = without_margins(glyph, pitch, ink);
    need_t need = font->request->wanted.need[glyph->code];
    if (need == NEED_CONTROL && cut.width > 0) {
        font_notes_add(&font->notes, NOTE_CONTROL, cut.code);
    }
    if (need < NEED_IF_PRESENT) {
        return true;
    }
    if (cut.width == 0 && !characters_is_space(cut.code) &&
        (need == NEED_USED || glyph->has_outline || without_margins(glyph, pitch, 1).width > 0)) {
        font_notes_add(&font->notes, NOTE_BLANK, cut.code);
    }
    if (!check_limits(&cut, error)) {
        return false;
    }
    if (font->count == FONT_MAX_GLYPHS) {
        return FAIL(error, "more characters were asked for than the limit of %d", FONT_MAX_GLYPHS);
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

static void note_gaps(font_t *font)
{
    bool all_blank = true;
    for (size_t i = 0; i < font->count; i++) {
        all_blank &= font->glyphs[i].width == 0;
    }
    font->notes.count[NOTE_ALL_BLANK] = all_blank;
    for (uint32_t code = 0; code < UNICODE_END; code++) {
        if (font->request->wanted.need[code] == NEED_USED && !font_has(font, code)) {
            font_notes_add(&font->notes, NOTE_LACKING, code);
        }
    }
}

bool font_finish(font_t *font, struct error *error)
{
    font->has_none_wanted = font->count == 0;
    if (font->has_none_wanted) {
        struct error hint;
        bool has_hint = font_notes_text(&font->notes, NOTE_CONTROL, &hint) ||
                        font_notes_text(&font->notes, NOTE_UNKNOWN_ENCODING, &hint);
        return FAIL(error, "the font has none of the characters that were asked for%s%s",
                    has_hint ? "; " : "", has_hint ? hint.message : "");
    }
    qsort(font->glyphs, font->count, sizeof(glyph_t), by_code);
    for (size_t i = 1; i < font->count; i++) {
        if (font->glyphs[i].code == font->glyphs[i - 1].code) {
            return FAIL(error, "U+%04X is drawn twice", font->glyphs[i].code);
        }
    }
    note_gaps(font);
    make_room_for_glyphs(font);
    return font->ascent + font->descent <= FONT_MAX_SIDE ||
           FAIL(error, "the font is %d dots high, and the limit is %d",
                font->ascent + font->descent, FONT_MAX_SIDE);
}

void font_free(font_t *font)
{
    for (size_t i = 0; i < font->count; i++) {
        free(font->glyphs[i].dots);
    }
    free(font->glyphs);
    *font = (font_t){0};
}
