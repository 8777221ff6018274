/* Bitmaps and glyphs go down one column of frame bytes at a time, so that the shift and the mask
 * are worked out once for all rows. */
#include "paint.h"

/* Inks `count` dots a row, which lie within one byte, from the source's bit `column` to dot x. */
static void blit_column(const glcd_gfx_t *gfx, uint8_t *top, size_t span, uint32_t x,
                        uint32_t count, const source_t *source, uint32_t column)
{
    const uint32_t mask = (0xFF00u >> count & 0xFF) >> (x & 7);
    const uint32_t erase = mask & gfx->erase;
    const uint32_t flip = mask & gfx->flip;
    const uint8_t *from = source->row + (column >> 3);
    const size_t from_stride = source->stride;
    const size_t stride = gfx->frame.stride;
    /* The next source byte is read only if it holds some of the dots: it may not exist. */
    const size_t second = (column & 7) + count > 8;
    const uint32_t shift = 8 + (x & 7) - (column & 7);
    for (size_t at = 0, from_at = 0; at < span; at += stride, from_at += from_stride) {
        const uint32_t pair = (uint32_t)from[from_at] << 8 | from[from_at + second];
        if (pair != 0) {
            ink_byte(top + at, pair >> shift, erase, flip);
        }
    }
}

void glcd_paint_frame_blit(const glcd_gfx_t *gfx, const box_t *box, const source_t *source)
{
    uint8_t *top = gfx->frame.pixels + row_offset(gfx, box->top) + (box->left >> 3);
    const size_t span = row_offset(gfx, box->bottom - box->top);
    for (int32_t x = box->left; x < box->right; top++) {
        const int32_t end = lesser((x | 7) + 1, box->right);
        blit_column(gfx, top, span, (uint32_t)x, (uint32_t)(end - x), source,
                    source->column + (uint32_t)(x - box->left));
        x = end;
    }
}

void glcd_paint_source(const glcd_gfx_t *gfx, int32_t x, int32_t y, int32_t width, int32_t height,
                       source_t *source)
{
    box_t box;
    glcd_paint_box(&box, x, y, width, height);
    if (!glcd_paint_cut(&box, &gfx->clip)) {
        return;
    }
    source->column += (uint32_t)(box.left - x);
    if (box.top != y) {
        source->row += source->stride * (size_t)(box.top - y);
    }
    (gfx->blit != NULL ? gfx->blit : glcd_paint_frame_blit)(gfx, &box, source);
}

void glcd_gfx_bitmap(const glcd_gfx_t *gfx, int32_t x, int32_t y, const glcd_bitmap_t *bitmap)
{
    source_t source = {bitmap->bits, (bitmap->width + 7u) / 8, 0};
    glcd_paint_source(gfx, x, y, bitmap->width, bitmap->height, &source);
}
