/* Chinese and English from the ST7920's own ROM, over graphics. The chip combines the two layers by
 * XOR, so text on a dark bar comes out light. */
#include "../example.h"
#include "glcd_text.h"

enum {
    ROW_HEIGHT = 16
};

static const uint16_t sun[16] = {0x0000, 0x0100, 0x2108, 0x1010, 0x0380, 0x07C0, 0x0FE0, 0x6FEC,
                                 0x0FE0, 0x07C0, 0x0380, 0x1010, 0x2108, 0x0100, 0x0000, 0x0000};

static void draw_mountains(glcd_gfx_t *gfx)
{
    static const uint8_t mist[8] = {0xAA, 0x55, 0xAA, 0x55, 0xAA, 0x55, 0xAA, 0x55};
    const int32_t right = gfx->width - 1;
    const int32_t foot = gfx->height - 1;
    glcd_gfx_set_pattern(gfx, mist);
    glcd_gfx_fill_triangle(gfx, right - 44, foot, right - 18, foot - 26, right + 8, foot);
    glcd_gfx_set_pattern(gfx, NULL);
    glcd_gfx_fill_triangle(gfx, right - 58, foot, right - 41, foot - 13, right - 24, foot);
    glcd_gfx_line(gfx, 0, foot, right, foot);
}

int main(void)
{
    static glcd_t lcd;
    static glcd_text_t text;
    glcd_gfx_t gfx;
    start_panel(&lcd, &gfx);
    must(glcd_text_init(&text, &lcd, &glcd_charset_gb2312));

    glcd_gfx_fill_round_rect(&gfx, 0, 0, gfx.width, ROW_HEIGHT, 3);
    must(glcd_text_write_at(&text, 2, 0, "你好 Hello"));
    must(glcd_text_define_glyph(&text, 0, sun));
    must(glcd_text_write_at(&text, 0, 1, "Beijing 23℃" GLCD_TEXT_GLYPH_0));
    if (gfx.height > 2 * ROW_HEIGHT) {
        must(glcd_text_write_at(&text, 0, 2, "北京晴天"));
        draw_mountains(&gfx);
    }
    must(glcd_present(&lcd));
    must(glcd_wait(&lcd));
    return 0;
}
