/* What the drawing calls share. A box is in the picture's coordinates unless it is said to be in
 * the frame's, which is after rotation. */
#ifndef GLCD_GFX_PAINT_H
#define GLCD_GFX_PAINT_H

#include <stddef.h>

#include "glcd_gfx.h"

/* For helpers that cost less than a call, which -Os would still make. */
#define INLINE static inline __attribute__((always_inline))

typedef struct glcd_box box_t;
typedef uint32_t __attribute__((may_alias)) word_t;

/* Where a blit reads: the dot for the top left of its box is bit `column` of `row`. */
typedef struct glcd_source {
    const uint8_t *row;
    size_t stride;
    uint32_t column;
} source_t;

/* So far off any frame that moving a farther edge here changes no visible dot, and so near that
 * sums of such coordinates cannot overflow. */
#define FAR (1 << 20)

INLINE int32_t lesser(int32_t a, int32_t b)
{
    return a < b ? a : b;
}

INLINE int32_t greater(int32_t a, int32_t b)
{
    return a > b ? a : b;
}

INLINE int32_t saturating_sum(int32_t a, int32_t b)
{
    int32_t sum = 0;
    return __builtin_add_overflow(a, b, &sum) ? (a < 0 ? INT32_MIN : INT32_MAX) : sum;
}

/* Without a multiplier a product is a library loop, and the engine's strides need none. */
INLINE size_t row_offset(const glcd_gfx_t *gfx, int32_t y)
{
    return gfx->stride_log2 != 0 ? (size_t)y << gfx->stride_log2 : (size_t)y * gfx->frame.stride;
}

INLINE void ink_byte(uint8_t *byte, uint32_t dots, uint32_t erase, uint32_t flip)
{
    *byte = (uint8_t)((*byte & ~(dots & erase)) ^ (dots & flip));
}

/* Limits a coordinate to -FAR..FAR. */
int32_t glcd_paint_near(int32_t coordinate);

/* Sets `box` from a caller's rectangle, with its edges limited to -FAR..FAR. */
void glcd_paint_box(box_t *box, int32_t x, int32_t y, int32_t width, int32_t height);

/* Cuts `box` down to `limit`, and tells whether anything is left. */
bool glcd_paint_cut(box_t *box, const box_t *limit);

/* Turns a box within a picture of width x height into the frame's coordinates. */
void glcd_paint_turn(box_t *box, uint32_t rotation, int32_t width, int32_t height);

/* Inks a box that is in the frame's coordinates and inside it; `dots` masks every byte. */
void glcd_paint_frame_box(const glcd_gfx_t *gfx, const box_t *box, uint32_t dots);

/* Clips a box, which it may alter, and inks all of it. This is `gfx->fill` without a pattern. */
void glcd_paint_solid(const glcd_gfx_t *gfx, box_t *box);

/* Inks the source's 1 bits into a box that is in the frame's coordinates and inside it. This is
 * what a null `gfx->blit` stands for. */
void glcd_paint_frame_blit(const glcd_gfx_t *gfx, const box_t *box, const source_t *source);

/* Clips and inks width x height dots of a source, which it may alter. */
void glcd_paint_source(const glcd_gfx_t *gfx, int32_t x, int32_t y, int32_t width, int32_t height,
                       source_t *source);

#endif
