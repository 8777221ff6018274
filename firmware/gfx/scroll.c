#include "paint.h"

/* Bits beyond the frame's width are not ours: the frame may be a window on a wider one. */
static void copy_row(const glcd_gfx_t *gfx, uint8_t *to, const uint8_t *from)
{
    const uint32_t width = gfx->frame.width;
    const uint8_t *const end_of_words = from + (gfx->has_words ? width / 32 * sizeof(word_t) : 0);
    const uint8_t *const end = from + width / 8;
    for (; from != end_of_words; to += sizeof(word_t), from += sizeof(word_t)) {
        *(word_t *)to = *(const word_t *)from;
    }
    while (from != end) {
        *to++ = *from++;
    }
    if (width % 8 != 0) {
        ink_byte(to, 0xFF00u >> width % 8, UINT32_MAX, *from);
    }
}

void glcd_gfx_scroll(const glcd_gfx_t *gfx, int32_t rows)
{
    const glcd_frame_t *frame = &gfx->frame;
    const int32_t height = frame->height;
    rows = greater(-height, lesser(rows, height));
    const int32_t kept = height - greater(rows, -rows);
    const size_t step = rows > 0 ? frame->stride : -(size_t)frame->stride;
    size_t to = row_offset(gfx, rows > 0 ? 0 : height - 1);
    size_t from = to + row_offset(gfx, rows);
    for (int32_t i = 0; i < kept; i++, to += step, from += step) {
        copy_row(gfx, frame->pixels + to, frame->pixels + from);
    }
    glcd_gfx_t upright;
    glcd_gfx_init(&upright, frame);
    glcd_gfx_set_clip(&upright, 0, rows > 0 ? kept : 0, frame->width, height - kept);
    glcd_gfx_clear(&upright);
}
