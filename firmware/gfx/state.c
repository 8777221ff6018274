/* The ink, the clip, and the arithmetic of boxes. */
#include "paint.h"

void glcd_gfx_init(glcd_gfx_t *gfx, const glcd_frame_t *frame)
{
    gfx->frame = *frame;
    gfx->width = frame->width;
    gfx->height = frame->height;
    gfx->rotation = GLCD_ROTATE_0;
    gfx->pattern = NULL;
    gfx->fill = glcd_paint_solid;
    gfx->blit = NULL;
    gfx->has_words = __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__ &&
                     ((uintptr_t)frame->pixels | frame->stride) % sizeof(word_t) == 0;
    gfx->stride_log2 = 0;
    for (uint8_t log2 = 1; log2 < 16; log2++) {
        if (frame->stride == 1u << log2) {
            gfx->stride_log2 = log2;
        }
    }
    glcd_gfx_set_ink(gfx, GLCD_INK_SET);
    glcd_gfx_reset_clip(gfx);
}

void glcd_gfx_set_ink(glcd_gfx_t *gfx, glcd_ink_t ink)
{
    gfx->erase = ink == GLCD_INK_XOR ? 0 : UINT32_MAX;
    gfx->flip = ink == GLCD_INK_CLEAR ? 0 : UINT32_MAX;
}

void glcd_gfx_set_clip(glcd_gfx_t *gfx, int32_t x, int32_t y, int32_t width, int32_t height)
{
    box_t wanted;
    glcd_paint_box(&wanted, x, y, width, height);
    glcd_gfx_reset_clip(gfx);
    if (!glcd_paint_cut(&gfx->clip, &wanted)) {
        gfx->clip = (box_t){0, 0, 0, 0};
    }
}

void glcd_gfx_reset_clip(glcd_gfx_t *gfx)
{
    gfx->clip = (box_t){0, 0, gfx->width, gfx->height};
}

int32_t glcd_paint_near(int32_t coordinate)
{
    return greater(-FAR, lesser(coordinate, FAR));
}

void glcd_paint_box(box_t *box, int32_t x, int32_t y, int32_t width, int32_t height)
{
    if (((uint32_t)x | (uint32_t)y | (uint32_t)width | (uint32_t)height) < FAR / 2) {
        *box = (box_t){x, y, x + width, y + height};
        return;
    }
    box->left = glcd_paint_near(x);
    box->top = glcd_paint_near(y);
    box->right = glcd_paint_near(saturating_sum(x, width));
    box->bottom = glcd_paint_near(saturating_sum(y, height));
}

bool glcd_paint_cut(box_t *box, const box_t *limit)
{
    const box_t cut = {greater(box->left, limit->left), greater(box->top, limit->top),
                       lesser(box->right, limit->right), lesser(box->bottom, limit->bottom)};
    *box = cut;
    return cut.left < cut.right && cut.top < cut.bottom;
}

void glcd_paint_turn(box_t *box, uint32_t rotation, int32_t width, int32_t height)
{
    if (rotation & GLCD_ROTATE_180) {
        *box =
            (box_t){width - box->right, height - box->bottom, width - box->left, height - box->top};
    }
    if (rotation & GLCD_ROTATE_90) {
        *box = (box_t){height - box->bottom, box->left, height - box->top, box->right};
    }
}
