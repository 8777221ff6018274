/* Firmware that prints what each drawing call costs, in CPU cycles. */
#include <string.h>

#include "firmware/examples/example.h"
#include "glcd_fonts.h"
#include "glcd_load.h"

#define MEASURE(what, call)                                                                        \
    do {                                                                                           \
        const uint32_t start = bsp_cycles();                                                       \
        call;                                                                                      \
        printf("%6u  %s\n", (unsigned)(bsp_cycles() - start), what);                               \
    } while (0)

static _Alignas(uint32_t) uint8_t dark[GLCD_FRAME_MAX_BYTES];

static void measure_shapes(glcd_gfx_t *gfx)
{
    static const uint8_t shade[8] = {0x88, 0x00, 0x22, 0x00, 0x88, 0x00, 0x22, 0x00};
    MEASURE("clear the frame", glcd_gfx_clear(gfx));
    MEASURE("scroll it by 8 rows", glcd_gfx_scroll(gfx, 8));
    MEASURE("one dot", glcd_gfx_pixel(gfx, 61, 33));
    MEASURE("line, 128 dots, slanted", glcd_gfx_line(gfx, 0, 0, 127, 63));
    MEASURE("line, 64 dots, steep", glcd_gfx_line(gfx, 50, 0, 27, 63));
    MEASURE("filled rectangle, 100x40", glcd_gfx_fill_rect(gfx, 13, 10, 100, 40));
    MEASURE("circle, radius 30", glcd_gfx_circle(gfx, 64, 32, 30));
    MEASURE("filled circle, radius 30", glcd_gfx_fill_circle(gfx, 64, 32, 30));
    MEASURE("circle, radius 30000, mostly clipped", glcd_gfx_circle(gfx, -21180, 21240, 30000));
    MEASURE("filled triangle, 100x60", glcd_gfx_fill_triangle(gfx, 10, 61, 60, 2, 109, 50));
    MEASURE("filled triangle, 8x8", glcd_gfx_fill_triangle(gfx, 10, 17, 13, 10, 17, 15));
    glcd_gfx_set_pattern(gfx, shade);
    MEASURE("patterned rectangle, 100x40", glcd_gfx_fill_rect(gfx, 13, 10, 100, 40));
}

static void measure_bitmaps(glcd_gfx_t *gfx)
{
    const glcd_bitmap_t icon = {dark, 32, 32};
    const char *const line = "The quick brown fox 1";
    MEASURE("bitmap, 32x32, off the byte grid", glcd_gfx_bitmap(gfx, 13, 10, &icon));
    MEASURE("10 characters, digits_16",
            glcd_gfx_text(gfx, 0, 8, &glcd_font_digits_16, "-1234.56°C"));
    MEASURE("21 characters, sans_11", glcd_gfx_text(gfx, 0, 8, &glcd_font_sans_11, line));
    MEASURE("21 characters, 6x8", glcd_gfx_text(gfx, 0, 8, &glcd_font_fixed_6x8, line));
    glcd_gfx_set_rotation(gfx, GLCD_ROTATE_180);
    MEASURE("the same, upside down", glcd_gfx_text(gfx, 0, 8, &glcd_font_fixed_6x8, line));
    glcd_gfx_set_rotation(gfx, GLCD_ROTATE_90);
    MEASURE("9 of them, sideways", glcd_gfx_text(gfx, 0, 8, &glcd_font_fixed_6x8, "The quick"));
    glcd_gfx_set_rotation(gfx, GLCD_ROTATE_0);
    MEASURE("load the frame from rows", glcd_load_rows(gfx, 0, 0, 128, 64, dark, 16, 0));
    MEASURE("load it from columns", glcd_load_columns(gfx, 0, 0, 128, 64, dark, 128, 0));
}

int main(void)
{
    static glcd_t lcd;
    glcd_gfx_t gfx;
    memset(dark, 0xFF, sizeof dark);
    start_panel(&lcd, &gfx);
    measure_shapes(&gfx);
    measure_bitmaps(&gfx);
    return 0;
}
