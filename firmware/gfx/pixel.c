#include "paint.h"

/* The byte that holds a dot, with its bit in `dot`; null if the dot is outside `limit`. */
static uint8_t *locate(const glcd_gfx_t *gfx, const box_t *limit, int32_t x, int32_t y,
                       uint32_t *dot)
{
    if (x < limit->left || x >= limit->right || y < limit->top || y >= limit->bottom) {
        return NULL;
    }
    if (gfx->rotation != GLCD_ROTATE_0) {
        box_t box = {x, y, x + 1, y + 1};
        glcd_paint_turn(&box, gfx->rotation, gfx->width, gfx->height);
        x = box.left;
        y = box.top;
    }
    *dot = 0x80u >> (x & 7);
    return gfx->frame.pixels + row_offset(gfx, y) + (x >> 3);
}

void glcd_gfx_pixel(const glcd_gfx_t *gfx, int32_t x, int32_t y)
{
    uint32_t dot = 0;
    uint8_t *byte = locate(gfx, &gfx->clip, x, y, &dot);
    if (byte != NULL) {
        ink_byte(byte, dot, gfx->erase, gfx->flip);
    }
}

bool glcd_gfx_get_pixel(const glcd_gfx_t *gfx, int32_t x, int32_t y)
{
    uint32_t dot = 0;
    const uint8_t *byte = locate(gfx, &(box_t){0, 0, gfx->width, gfx->height}, x, y, &dot);
    return byte != NULL && (*byte & dot) != 0;
}
