/* The ink, the pattern and the clip. */
#include "paint.h"

void glcd_gfx_init(glcd_gfx_t *gfx, const glcd_frame_t *frame)
{
    static const glcd_frame_t no_frame;
    if (frame == NULL || frame->pixels == NULL) {
        frame = &no_frame;
    }
    const uint16_t stride = frame->stride;
    gfx->frame = (glcd_frame_t){frame->pixels, frame->width, frame->height, stride};
    gfx->width = frame->width;
    gfx->height = frame->height;
    gfx->rotation = GLCD_ROTATE_0;
    gfx->pattern = NULL;
    gfx->blit_turned = NULL;
    gfx->has_words = __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__ &&
                     ((uintptr_t)frame->pixels | stride) % sizeof(word_t) == 0;
    uint8_t log2 = 0;
    while (stride >> log2 > 1) {
        log2++;
    }
    gfx->stride_log2 = stride == 1u << log2 ? log2 : 0;
    glcd_gfx_set_ink(gfx, GLCD_INK_SET);
    glcd_gfx_reset_clip(gfx);
}

void glcd_gfx_set_ink(glcd_gfx_t *gfx, glcd_ink_t ink)
{
    gfx->ink.darken = ink == GLCD_INK_XOR ? 0 : UINT32_MAX;
    gfx->ink.toggle = ink == GLCD_INK_SET ? 0 : UINT32_MAX;
}

void glcd_gfx_set_pattern(glcd_gfx_t *gfx, const uint8_t rows[8])
{
    gfx->pattern = rows;
}

void glcd_gfx_set_clip(glcd_gfx_t *gfx, int32_t x, int32_t y, int32_t width, int32_t height)
{
    box_t box = {0, 0, gfx->width, gfx->height};
    if (!narrow_box(&box, x, y, width, height)) {
        box = (box_t){0, 0, 0, 0};
    }
    gfx->clip = (box_t){box.left, box.top, box.right, box.bottom};
}

void glcd_gfx_reset_clip(glcd_gfx_t *gfx)
{
    gfx->clip = (box_t){0, 0, gfx->width, gfx->height};
}
