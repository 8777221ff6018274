/* Boxes, from which every filled shape and most outlines are made. */
#include "paint.h"

static void ink_column(const glcd_gfx_t *gfx, uint8_t *top, size_t span, uint32_t dots)
{
    const uint32_t keep = ~(dots & gfx->erase);
    const uint32_t flip = dots & gfx->flip;
    const size_t stride = gfx->frame.stride;
    for (size_t at = 0; at < span; at += stride) {
        top[at] = (uint8_t)((top[at] & keep) ^ flip);
    }
}

static void ink_bytes(uint8_t *at, const uint8_t *end, uint32_t keep, uint32_t flip)
{
    while (at != end) {
        if ((uintptr_t)at % sizeof(word_t) == 0 && end - at >= (ptrdiff_t)sizeof(word_t)) {
            *(word_t *)at = (*(word_t *)at & keep) ^ flip;
            at += sizeof(word_t);
        } else {
            *at = (uint8_t)((*at & keep) ^ flip);
            at++;
        }
    }
}

void glcd_paint_frame_box(const glcd_gfx_t *gfx, const box_t *box, uint32_t dots)
{
    uint8_t *row = gfx->frame.pixels + row_offset(gfx, box->top);
    uint8_t *first = row + (box->left >> 3);
    uint8_t *end = row + (box->right >> 3); /* the byte that holds the first dot to spare */
    const size_t span = row_offset(gfx, box->bottom - box->top);
    const uint32_t head = 0xFFu >> (box->left & 7);
    const uint32_t tail = 0xFFu ^ (0xFFu >> (box->right & 7));
    if (first == end) {
        ink_column(gfx, first, span, head & tail & dots);
        return;
    }
    if (head != 0xFF) {
        ink_column(gfx, first++, span, head & dots);
    }
    if (tail != 0) {
        ink_column(gfx, end, span, tail & dots);
    }
    for (size_t at = 0; first != end && at < span; at += gfx->frame.stride) {
        ink_bytes(first + at, end + at, ~(dots & gfx->erase), dots & gfx->flip);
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
