#include "paint.h"

/* Bits beyond the frame's width are not ours: the frame may be a window on a wider one. */
static void copy_row(uint8_t *to, const uint8_t *from, uint32_t width)
{
    const uint8_t *const end = from + width / 8;
    if (((uintptr_t)to | (uintptr_t)from) % sizeof(word_t) == 0) {
        for (; end - from >= (ptrdiff_t)sizeof(word_t); to += sizeof(word_t)) {
            *(word_t *)to = *(const word_t *)from;
            from += sizeof(word_t);
        }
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
    for (int32_t i = 0; i < kept; i++) {
        const int32_t y = rows > 0 ? i : height - 1 - i;
        copy_row(frame->pixels + row_offset(gfx, y), frame->pixels + row_offset(gfx, y + rows),
                 frame->width);
    }
    glcd_gfx_t upright;
    glcd_gfx_init(&upright, frame);
    glcd_gfx_set_clip(&upright, 0, rows > 0 ? kept : 0, frame->width, height - kept);
    glcd_gfx_clear(&upright);
}
