/* A rotated bitmap is cut into tiles of 8x8 dots, each of which is turned within two words. */
#include "paint.h"

enum {
    TILE = 8
};

/* Turns every 4x4 block of four rows: first its quadrants move round, then the dots in those. */
static uint32_t turn_blocks(uint32_t rows)
{
    rows = (rows << 16 & 0xCCCC0000) | (rows >> 2 & 0x33330000) | (rows >> 16 & 0x00003333) |
           (rows << 2 & 0x0000CCCC);
    return (rows << 8 & 0xAA00AA00) | (rows >> 1 & 0x55005500) | (rows >> 8 & 0x00550055) |
           (rows << 1 & 0x00AA00AA);
}

static void turn_tile(uint8_t tile[TILE], uint32_t quarters)
{
    uint32_t upper = 0;
    uint32_t lower = 0;
    for (uint32_t i = 0; i < TILE / 2; i++) {
        upper = upper << 8 | tile[i];
        lower = lower << 8 | tile[i + TILE / 2];
    }
    for (; quarters > 0; quarters--) {
        const uint32_t new_upper = (lower & 0xF0F0F0F0) | (upper >> 4 & 0x0F0F0F0F);
        lower = turn_blocks((lower << 4 & 0xF0F0F0F0) | (upper & 0x0F0F0F0F));
        upper = turn_blocks(new_upper);
    }
    for (uint32_t i = TILE / 2; i-- > 0; upper >>= 8, lower >>= 8) {
        tile[i] = (uint8_t)upper;
        tile[i + TILE / 2] = (uint8_t)lower;
    }
}

/* `box` is at most a tile in size, and `source` is at its top left. */
static void blit_tile(const glcd_gfx_t *gfx, box_t box, const source_t *source)
{
    uint8_t tile[TILE] = {0};
    box_t used = {0, 0, box.right - box.left, box.bottom - box.top};
    const glcd_gfx_t into_tile = {.frame = {tile, TILE, TILE, 1}, .flip = UINT32_MAX};
    glcd_paint_frame_blit(&into_tile, &used, source);
    turn_tile(tile, gfx->rotation);
    glcd_paint_turn(&used, gfx->rotation, TILE, TILE);
    glcd_paint_turn(&box, gfx->rotation, gfx->width, gfx->height);
    glcd_paint_frame_blit(gfx, &box, &(source_t){tile + used.top, 1, (uint32_t)used.left});
}

static void blit_turned(const glcd_gfx_t *gfx, const box_t *box, const source_t *source)
{
    size_t row = 0;
    for (int32_t y = box->top; y < box->bottom; y += TILE, row += TILE * source->stride) {
        source_t part = {source->row + row, source->stride, source->column};
        for (int32_t x = box->left; x < box->right; x += TILE, part.column += TILE) {
            blit_tile(gfx,
                      (box_t){x, y, lesser(x + TILE, box->right), lesser(y + TILE, box->bottom)},
                      &part);
        }
    }
}

void glcd_gfx_set_rotation(glcd_gfx_t *gfx, glcd_rotation_t rotation)
{
    gfx->rotation = (uint8_t)(rotation & GLCD_ROTATE_270);
    const bool on_its_side = gfx->rotation & GLCD_ROTATE_90;
    gfx->width = on_its_side ? gfx->frame.height : gfx->frame.width;
    gfx->height = on_its_side ? gfx->frame.width : gfx->frame.height;
    gfx->blit = gfx->rotation != GLCD_ROTATE_0 ? blit_turned : NULL;
    glcd_gfx_reset_clip(gfx);
}
