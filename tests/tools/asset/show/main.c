/* Linked with a generated `font` or `picture`, prints what the drawing library makes of it. */
#include <stdio.h>

#include "glcd_gfx.h"

extern const glcd_font_t font __attribute__((weak));
extern const glcd_bitmap_t picture __attribute__((weak));

int main(int argc, char **argv)
{
    static uint8_t pixels[256][32];
    const char *text = argv[argc - 1];
    glcd_gfx_t gfx;
    glcd_gfx_init(&gfx, &(glcd_frame_t){pixels[0], 256, 256, 32});
    int32_t width = 0;
    int32_t height = 0;
    if (&font != NULL) {
        width = glcd_gfx_text(&gfx, 0, 0, &font, text);
        height = font.height;
    } else if (&picture != NULL) {
        glcd_gfx_bitmap(&gfx, 0, 0, &picture);
        width = picture.width;
        height = picture.height;
    }
    for (int32_t y = 0; y < height; y++) {
        for (int32_t x = 0; x < width; x++) {
            putchar(glcd_gfx_get_pixel(&gfx, x, y) ? '#' : '.');
        }
        putchar(y + 1 < height ? ' ' : '\n');
    }
    return 0;
}
