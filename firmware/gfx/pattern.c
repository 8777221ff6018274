#include "paint.h"

static void fill_with_pattern(const glcd_gfx_t *gfx, box_t *box)
{
    if (!glcd_paint_cut(box, &gfx->clip)) {
        return;
    }
    glcd_paint_turn(box, gfx->rotation, gfx->width, gfx->height);
    for (const int32_t bottom = box->bottom; box->top < bottom; box->top++) {
        uint32_t dots = gfx->pattern[box->top & 7];
        if (dots != 0) {
            dots |= dots << 8;
            box->bottom = box->top + 1;
            glcd_paint_frame_box(gfx, box, dots | dots << 16);
        }
    }
}

void glcd_gfx_set_pattern(glcd_gfx_t *gfx, const uint8_t rows[8])
{
    gfx->pattern = rows;
    gfx->fill = rows != NULL ? fill_with_pattern : glcd_paint_solid;
}
