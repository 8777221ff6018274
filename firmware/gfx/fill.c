/* Boxes, from which every filled shape and most outlines are made. */
#include "paint.h"

/* The dots from the nth on, in a byte or in a little-endian word. */
INLINE uint32_t dots_from(int32_t n)
{
    return (0xFFFFFF00u | 0xFFu >> (n & 7)) << (n & 24);
}

/* It goes down one column of words or bytes at a time, so each mask is worked out once. */
void glcd_paint_frame_box(const glcd_gfx_t *gfx, const box_t *box, uint32_t dots)
{
    const int32_t unit = gfx->has_words ? 32 : 8;
    const size_t stride = gfx->frame.stride;
    const size_t span = row_offset(gfx, box->bottom - box->top);
    const int32_t skipped = box->left & (unit - 1);
    uint8_t *top = gfx->frame.pixels + row_offset(gfx, box->top) + ((box->left - skipped) >> 3);
    uint32_t mask = dots & dots_from(skipped);
    for (int32_t rest = box->right - box->left + skipped; rest > 0; rest -= unit, mask = dots) {
        if (rest < unit) {
            mask &= ~dots_from(rest);
        }
        const uint32_t keep = ~(mask & gfx->erase);
        const uint32_t flip = mask & gfx->flip;
        size_t at = 0;
        if (unit == 32) {
            do {
                *(word_t *)(top + at) = (*(word_t *)(top + at) & keep) ^ flip;
            } while ((at += stride) < span);
            top += sizeof(word_t);
        } else {
            do {
                top[at] = (uint8_t)((top[at] & keep) ^ flip);
            } while ((at += stride) < span);
            top++;
        }
    }
}

void glcd_paint_solid(const glcd_gfx_t *gfx, box_t *box)
{
    if (glcd_paint_cut(box, &gfx->clip)) {
        if (gfx->rotation != GLCD_ROTATE_0) {
            glcd_paint_turn(box, gfx->rotation, gfx->width, gfx->height);
        }
        glcd_paint_frame_box(gfx, box, UINT32_MAX);
    }
}

void glcd_gfx_clear(const glcd_gfx_t *gfx)
{
    glcd_gfx_t eraser = *gfx;
    box_t box = gfx->clip;
    glcd_gfx_set_ink(&eraser, GLCD_INK_CLEAR);
    glcd_paint_solid(&eraser, &box);
}

void glcd_gfx_fill_rect(const glcd_gfx_t *gfx, int32_t x, int32_t y, int32_t width, int32_t height)
{
    box_t box;
    glcd_paint_box(&box, x, y, width, height);
    gfx->fill(gfx, &box);
}

void glcd_gfx_rect(const glcd_gfx_t *gfx, int32_t x, int32_t y, int32_t width, int32_t height)
{
    box_t box;
    glcd_paint_box(&box, x, y, width, height);
    if (box.right - box.left <= 2 || box.bottom - box.top <= 2) {
        glcd_paint_solid(gfx, &box);
        return;
    }
    glcd_paint_solid(gfx, &(box_t){box.left, box.top, box.right, box.top + 1});
    glcd_paint_solid(gfx, &(box_t){box.left, box.bottom - 1, box.right, box.bottom});
    glcd_paint_solid(gfx, &(box_t){box.left, box.top + 1, box.left + 1, box.bottom - 1});
    glcd_paint_solid(gfx, &(box_t){box.right - 1, box.top + 1, box.right, box.bottom - 1});
}
