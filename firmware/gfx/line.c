/* A line is walked from its top end, one dot for each step along its longer axis. */
#include "paint.h"
#include "ramp.h"

/* Clockwise, so that adding a rotation turns a heading. */
enum {
    EAST,
    SOUTH,
    WEST
};

/* One axis of a line, in steps from its start. */
typedef struct {
    uint32_t length;
    uint32_t enter, leave; /* the first and last step inside the clip */
    uint32_t heading;
} axis_t;

/* A place or a move in the frame. */
typedef struct {
    int32_t x;
    size_t row; /* bytes; a move up wraps round */
} offset_t;

/* False if the line misses the clip, which is low..high inclusive on this axis. */
static bool measure(axis_t *axis, int32_t from, int32_t to, int32_t low, int32_t high)
{
    if (greater(from, to) < low || lesser(from, to) > high || low > high) {
        return false;
    }
    const uint32_t start = (uint32_t)from;
    const uint32_t first = (uint32_t)greater(low, lesser(from, high));
    const uint32_t last = (uint32_t)greater(low, lesser(to, high));
    const bool forward = from <= to;
    axis->length = forward ? (uint32_t)to - start : start - (uint32_t)to;
    axis->enter = forward ? first - start : start - first;
    axis->leave = forward ? last - start : start - last;
    return true;
}

static offset_t move_along(const glcd_gfx_t *gfx, const axis_t *axis)
{
    const uint32_t heading = axis->heading + gfx->rotation;
    offset_t move = heading & 1 ? (offset_t){0, gfx->frame.stride} : (offset_t){1, 0};
    return heading & 2 ? (offset_t){-move.x, -move.row} : move;
}

/* Inks from `dot` on, until either axis leaves the clip. Their `enter` is where `dot` lies. */
static void walk(const glcd_gfx_t *gfx, box_t dot, const axis_t *major, const axis_t *minor,
                 uint32_t part)
{
    glcd_paint_turn(&dot, gfx->rotation, gfx->width, gfx->height);
    offset_t at = {dot.left, row_offset(gfx, dot.top)};
    const offset_t ahead = move_along(gfx, major);
    const offset_t aside = move_along(gfx, minor);
    uint8_t *const pixels = gfx->frame.pixels;
    const uint32_t erase = gfx->erase;
    const uint32_t flip = gfx->flip;
    const uint32_t rise = minor->length;
    const uint32_t gap = major->length - rise;
    uint32_t asides = minor->leave - minor->enter;
    for (uint32_t dots = major->leave - major->enter + 1; dots != 0; dots--) {
        ink_byte(pixels + at.row + (at.x >> 3), 0x80u >> (at.x & 7), erase, flip);
        at = (offset_t){at.x + ahead.x, at.row + ahead.row};
        if (part < gap) {
            part += rise;
        } else if (asides-- != 0) {
            part -= gap;
            at = (offset_t){at.x + aside.x, at.row + aside.row};
        } else {
            return;
        }
    }
}

static void draw_slanted(const glcd_gfx_t *gfx, int32_t x0, int32_t y0, int32_t x1, int32_t y1)
{
    axis_t x;
    axis_t y;
    x.heading = x0 < x1 ? EAST : WEST;
    y.heading = SOUTH;
    if (!measure(&x, x0, x1, gfx->clip.left, gfx->clip.right - 1) ||
        !measure(&y, y0, y1, gfx->clip.top, gfx->clip.bottom - 1)) {
        return;
    }
    axis_t *major = x.length > y.length ? &x : &y;
    axis_t *minor = x.length > y.length ? &y : &x;
    ramp_t ramp;
    glcd_ramp_start(&ramp, minor->length, major->length / 2, major->length, major->enter);
    for (; ramp.value.whole < minor->enter && major->enter < major->leave; major->enter++) {
        ramp_step(&ramp);
    }
    if (ramp.value.whole >= minor->enter && ramp.value.whole <= minor->leave) {
        minor->enter = ramp.value.whole;
        const int32_t left = (int32_t)((uint32_t)x0 + (x.heading == EAST ? x.enter : -x.enter));
        const int32_t top = (int32_t)((uint32_t)y0 + y.enter);
        walk(gfx, (box_t){left, top, left + 1, top + 1}, major, minor, ramp.value.part);
    }
}

void glcd_gfx_line(const glcd_gfx_t *gfx, int32_t x0, int32_t y0, int32_t x1, int32_t y1)
{
    if (y0 > y1) {
        glcd_gfx_line(gfx, x1, y1, x0, y0);
    } else if (x0 != x1 && y0 != y1) {
        draw_slanted(gfx, x0, y0, x1, y1);
    } else {
        glcd_paint_solid(gfx, &(box_t){lesser(x0, x1), y0, lesser(greater(x0, x1), FAR) + 1,
                                       lesser(y1, FAR) + 1});
    }
}
