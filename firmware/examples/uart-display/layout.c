#include "layout.h"

#include "glcd_utf8.h"

/* Where the line that starts at `text` ends: at '\n' or the end, else at the last space that fits,
 * else inside a word. */
static const char *end_of_line(const glcd_font_t *font, const char *text, int32_t room)
{
    const char *const start = text;
    const char *last_space = start;
    while (*text != '\0' && *text != '\n') {
        const char *here = text;
        last_space = *here == ' ' ? here : last_space;
        room -= glcd_font_char_width(font, glcd_utf8_next(&text));
        if (room < 0 && here != start) {
            return last_space != start ? last_space : here;
        }
    }
    return text;
}

bool layout_text(const glcd_gfx_t *gfx, const glcd_font_t *font, const char *utf8)
{
    for (int32_t y = 0; y + font->height <= gfx->height; y += font->height) {
        const char *end = end_of_line(font, utf8, gfx->width);
        for (int32_t x = 0; utf8 < end;) {
            x = glcd_gfx_char(gfx, x, y, font, glcd_utf8_next(&utf8));
        }
        while (*utf8 == ' ') {
            utf8++;
        }
        utf8 += *utf8 == '\n';
    }
    return *utf8 == '\0';
}
