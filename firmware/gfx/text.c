#include "blit.h"
#include "glyph.h"

int32_t glcd_gfx_char(const glcd_gfx_t *gfx, int32_t x, int32_t y, const glcd_font_t *font,
                      uint32_t character)
{
    const found_t found = has_glyphs(font) ? find_glyph(font, character) : (found_t){NULL, NULL};
    if (found.glyph == NULL) {
        return x;
    }
    blit(gfx, wrapping_sum(x, (uint32_t)found.glyph->left), y, width_of(found.glyph), font->height,
         font->strip, font->stride, column_of(found), gfx->ink);
    return saturating_sum(x, found.glyph->advance);
}

/* Returns the x after a line that is not empty, and leaves *utf8 at its end. Its glyphs share their
 * rows, which are found when the first one shows. */
INLINE int32_t draw_line(const glcd_gfx_t *gfx, int32_t x, int32_t y, const glcd_font_t *font,
                         const char **utf8)
{
    int32_t top = gfx->clip.top;
    int32_t bottom = gfx->clip.bottom;
    const int32_t limit = narrow(&top, &bottom, y, font->height) ? gfx->clip.right : INT32_MIN;
    source_t source;
    source.first = NULL;
    band_t band = {0};
    do {
        const found_t found = next_glyph(font, utf8);
        if (found.glyph == NULL) {
            continue;
        }
        const int32_t start = wrapping_sum(x, (uint32_t)found.glyph->left);
        int32_t left = gfx->clip.left;
        int32_t right = limit;
        x = saturating_sum(x, found.glyph->advance);
        if (!narrow(&left, &right, start, width_of(found.glyph))) {
            continue;
        }
        if (source.first == NULL) {
            find_rows(&source, font->strip, font->stride, y, top, bottom, gfx->ink);
            if (gfx->blit_turned == NULL) {
                band = upright_band(gfx, &source);
            }
        }
        const int32_t column = column_of(found) + (left - start);
        if (gfx->blit_turned != NULL) {
            gfx->blit_turned(gfx, &source, left, right, column);
        } else {
            blit_band(&band, gfx->ink, left, right, column);
        }
    } while (!at_end_of_line(*utf8));
    return x;
}

OUT_OF_LINE int32_t start_of_line(int32_t x, const glcd_font_t *font, glcd_align_t align,
                                  const char *utf8)
{
    const int32_t width = measure_line(font, &utf8);
    const int32_t before = align == GLCD_ALIGN_CENTER ? width >> 1 : width;
    return x < INT32_MIN + before ? INT32_MIN : x - before;
}

OUT_OF_LINE int32_t draw_text(const glcd_gfx_t *gfx, int32_t x, int32_t y, const glcd_font_t *font,
                              glcd_align_t align, const char *utf8)
{
    for (;; utf8++) {
        int32_t pen = x;
        if (!at_end_of_line(utf8)) {
            pen = draw_line(gfx, align == GLCD_ALIGN_LEFT ? x : start_of_line(x, font, align, utf8),
                            y, font, &utf8);
        }
        if (*utf8 == '\0') {
            return pen;
        }
        y = saturating_sum(y, font->height);
    }
}

int32_t glcd_gfx_text_aligned(const glcd_gfx_t *gfx, int32_t x, int32_t y, const glcd_font_t *font,
                              glcd_align_t align, const char *utf8)
{
    if (utf8 == NULL || !has_glyphs(font)) {
        return x;
    }
    /* Empty lines need none of the registers that draw_text() saves. */
    for (; *utf8 == '\n'; utf8++) {
        y = saturating_sum(y, font->height);
    }
    return *utf8 != '\0' ? draw_text(gfx, x, y, font, align, utf8) : x;
}

int32_t glcd_gfx_text(const glcd_gfx_t *gfx, int32_t x, int32_t y, const glcd_font_t *font,
                      const char *utf8)
{
    return glcd_gfx_text_aligned(gfx, x, y, font, GLCD_ALIGN_LEFT, utf8);
}
