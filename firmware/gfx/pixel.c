#include "paint.h"

void glcd_gfx_pixel(const glcd_gfx_t *gfx, int32_t x, int32_t y)
{
    const box_t clip = clip_of(gfx);
    if (x >= clip.left && y >= clip.top && x < clip.right && y < clip.bottom) {
        const point_t at = point_to_frame(gfx, x, y);
        ink_byte(frame_row(gfx, at.y) + (at.x >> 3), ink_only(gfx->ink, dot_at(at.x)));
    }
}

bool glcd_gfx_get_pixel(const glcd_gfx_t *gfx, int32_t x, int32_t y)
{
    if ((uint32_t)x >= (uint32_t)gfx->width || (uint32_t)y >= (uint32_t)gfx->height) {
        return false;
    }
    const point_t at = point_to_frame(gfx, x, y);
    return (frame_row(gfx, at.y)[at.x >> 3] & dot_at(at.x)) != 0;
}
