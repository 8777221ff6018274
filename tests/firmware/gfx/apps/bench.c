/* Firmware that prints what each drawing call costs, in CPU cycles. */
#include <string.h>

#include "firmware/examples/example.h"
#include "glcd_fonts.h"

#define MEASURE(what, call)                                                                        \
    do {                                                                                           \
        const uint32_t start = bsp_cycles();                                                       \
        call;                                                                                      \
        printf("%6u  %s\n", (unsigned)(bsp_cycles() - start), what);                               \
    } while (0)

int main(void)
{
    static uint8_t dark[32 * 4];
    static glcd_t lcd;
    const glcd_bitmap_t icon = {dark, 32, 32};
    const char *const line = "The quick brown fox 1";
    glcd_gfx_t gfx;
    memset(dark, 0xFF, sizeof dark);
    start_panel(&lcd, &gfx);
    MEASURE("clear the frame", glcd_gfx_clear(&gfx));
    MEASURE("scroll it by 8 rows", glcd_gfx_scroll(&gfx, 8));
    MEASURE("one dot", glcd_gfx_pixel(&gfx, 61, 33));
    MEASURE("line, 128 dots, slanted", glcd_gfx_line(&gfx, 0, 0, 127, 63));
    MEASURE("filled rectangle, 100x40", glcd_gfx_fill_rect(&gfx, 13, 10, 100, 40));
    MEASURE("circle, radius 30", glcd_gfx_circle(&gfx, 64, 32, 30));
    MEASURE("filled circle, radius 30", glcd_gfx_fill_circle(&gfx, 64, 32, 30));
    MEASURE("filled triangle, 100x60", glcd_gfx_fill_triangle(&gfx, 10, 61, 60, 2, 109, 50));
    MEASURE("bitmap, 32x32, off the byte grid", glcd_gfx_bitmap(&gfx, 13, 10, &icon));
    MEASURE("21 characters, 6x8", glcd_gfx_text(&gfx, 0, 8, &glcd_font_fixed_6x8, line));
    glcd_gfx_set_rotation(&gfx, GLCD_ROTATE_180);
    MEASURE("the same, upside down", glcd_gfx_text(&gfx, 0, 8, &glcd_font_fixed_6x8, line));
    return 0;
}
