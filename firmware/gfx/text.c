#include "glcd_utf8.h"
#include "paint.h"

/* Null if the font lacks the character. */
static const glcd_glyph_t *look_up(const glcd_font_t *font, uint32_t character, uint32_t *bank)
{
    const glcd_font_range_t *range = font->ranges;
    uint32_t count = font->range_count;
    /* Most text is in the first range. */
    while (count > 1 && character >= range[1].first) {
        const uint32_t half = count / 2;
        const bool upper = character >= range[half].first;
        range += upper ? half : 0;
        count = upper ? count - half : half;
    }
    const uint32_t index = character - range->first;
    if (count == 0 || index >= (uint32_t)(range[1].glyph - range->glyph)) {
        return NULL;
    }
    *bank = range->bank;
    return &font->glyphs[range->glyph + index];
}

/* Null if there is nothing to draw: '\r' is ignored, so that CRLF text looks like any other. */
static const glcd_glyph_t *glyph_for(const glcd_font_t *font, uint32_t character, uint32_t *bank)
{
    const glcd_glyph_t *glyph = look_up(font, character, bank);
    return glyph != NULL || character == '\r' ? glyph : look_up(font, font->stand_in, bank);
}

int32_t glcd_font_char_width(const glcd_font_t *font, uint32_t character)
{
    uint32_t bank = 0;
    const glcd_glyph_t *glyph = glyph_for(font, character, &bank);
    return glyph != NULL ? glyph->advance : 0;
}

static bool at_end_of_line(const char *utf8)
{
    return *utf8 == '\0' || *utf8 == '\n';
}

/* Leaves *utf8 at the end of the line. */
static int32_t measure_line(const glcd_font_t *font, const char **utf8)
{
    int32_t width = 0;
    while (!at_end_of_line(*utf8)) {
        width = saturating_sum(width, glcd_font_char_width(font, glcd_utf8_next(utf8)));
    }
    return width;
}

int32_t glcd_font_text_width(const glcd_font_t *font, const char *utf8)
{
    int32_t widest = 0;
    do {
        widest = greater(widest, measure_line(font, &utf8));
    } while (*utf8++ != '\0');
    return widest;
}

int32_t glcd_font_text_height(const glcd_font_t *font, const char *utf8)
{
    int32_t height = font->height;
    for (; *utf8 != '\0'; utf8++) {
        height = saturating_sum(height, *utf8 == '\n' ? font->height : 0);
    }
    return height;
}

int32_t glcd_gfx_char(const glcd_gfx_t *gfx, int32_t x, int32_t y, const glcd_font_t *font,
                      uint32_t character)
{
    uint32_t bank = 0;
    const glcd_glyph_t *glyph = glyph_for(font, character, &bank);
    if (glyph == NULL) {
        return x;
    }
    source_t source = {font->strip, font->stride, bank << 16 | glyph->column};
    const uint16_t width = (uint16_t)(glyph[1].column - glyph->column);
    glcd_paint_source(gfx, saturating_sum(x, glyph->left), y, width, font->height, &source);
    return saturating_sum(x, glyph->advance);
}

int32_t glcd_gfx_text_aligned(const glcd_gfx_t *gfx, int32_t x, int32_t y, const glcd_font_t *font,
                              glcd_align_t align, const char *utf8)
{
    int32_t pen = 0;
    do {
        pen = x;
        if (align != GLCD_ALIGN_LEFT) {
            const char *line = utf8;
            const int32_t width = measure_line(font, &line);
            pen = saturating_sum(x, align == GLCD_ALIGN_CENTER ? -(width / 2) : -width);
        }
        while (!at_end_of_line(utf8)) {
            pen = glcd_gfx_char(gfx, pen, y, font, glcd_utf8_next(&utf8));
        }
        y = saturating_sum(y, font->height);
    } while (*utf8++ != '\0');
    return pen;
}

int32_t glcd_gfx_text(const glcd_gfx_t *gfx, int32_t x, int32_t y, const glcd_font_t *font,
                      const char *utf8)
{
    return glcd_gfx_text_aligned(gfx, x, y, font, GLCD_ALIGN_LEFT, utf8);
}
