/* Rounded rectangles, and circles as the roundest of them. A dot at (x, y) from a corner's centre
 * is inside if x * x + y * y < radius * radius + radius. */
#include "paint.h"

/* Fills a band, or draws only its two ends, each `rim` dots wide; a rim of 0 is all of it. */
static void draw_band(const glcd_gfx_t *gfx, box_t *band, int32_t rim, bool filled)
{
    if (filled) {
        gfx->fill(gfx, band);
        return;
    }
    if (rim == 1 && band->bottom - band->top == 1) { /* most of an arc, and quicker than boxes */
        glcd_gfx_pixel(gfx, band->left, band->top);
        glcd_gfx_pixel(gfx, band->right - 1, band->top);
        return;
    }
    if (rim != 0) {
        glcd_paint_solid(gfx, &(box_t){band->left, band->top, band->left + rim, band->bottom});
        band->left = band->right - rim;
    }
    glcd_paint_solid(gfx, band);
}

/* Unless `filled`, the radius is at least 1. */
static void draw(const glcd_gfx_t *gfx, const box_t *box, int32_t radius, bool filled)
{
    int32_t reach = 0;          /* the largest x that is inside in this row */
    int32_t slack = radius - 1; /* by how much x * x + y * y could still grow */
    for (int32_t y = radius; y > 0; y--) {
        const int32_t before = reach;
        for (; slack > 2 * reach; reach++) {
            slack -= 2 * reach + 1;
        }
        slack += 2 * y - 1;
        const int32_t rim = y == radius ? 0 : greater(reach - before, 1);
        const int32_t left = box->left + radius - reach;
        const int32_t right = box->right - radius + reach;
        const int32_t upper = box->top + radius - y;
        const int32_t lower = box->bottom - radius + y;
        if (upper >= gfx->clip.top && upper < gfx->clip.bottom) {
            draw_band(gfx, &(box_t){left, upper, right, upper + 1}, rim, filled);
        }
        if (lower > gfx->clip.top && lower <= gfx->clip.bottom) {
            draw_band(gfx, &(box_t){left, lower - 1, right, lower}, rim, filled);
        }
    }
    draw_band(gfx, &(box_t){box->left, box->top + radius, box->right, box->bottom - radius}, 1,
              filled);
}

static void draw_round_rect(const glcd_gfx_t *gfx, int32_t x, int32_t y, int32_t width,
                            int32_t height, int32_t radius, bool filled)
{
    box_t box;
    glcd_paint_box(&box, x, y, width, height);
    const int32_t room = (lesser(box.right - box.left, box.bottom - box.top) - 1) / 2;
    radius = greater(0, lesser(radius, lesser(room, GLCD_GFX_MAX_RADIUS)));
    if (radius > 0 || filled) {
        draw(gfx, &box, radius, filled);
    } else {
        glcd_gfx_rect(gfx, x, y, width, height);
    }
}

static void draw_circle(const glcd_gfx_t *gfx, int32_t x, int32_t y, int32_t radius, bool filled)
{
    radius = greater(-1, lesser(radius, GLCD_GFX_MAX_RADIUS));
    draw_round_rect(gfx, glcd_paint_near(x) - radius, glcd_paint_near(y) - radius, 2 * radius + 1,
                    2 * radius + 1, radius, filled);
}

void glcd_gfx_round_rect(const glcd_gfx_t *gfx, int32_t x, int32_t y, int32_t width, int32_t height,
                         int32_t radius)
{
    draw_round_rect(gfx, x, y, width, height, radius, false);
}

void glcd_gfx_fill_round_rect(const glcd_gfx_t *gfx, int32_t x, int32_t y, int32_t width,
                              int32_t height, int32_t radius)
{
    draw_round_rect(gfx, x, y, width, height, radius, true);
}

void glcd_gfx_circle(const glcd_gfx_t *gfx, int32_t x, int32_t y, int32_t radius)
{
    draw_circle(gfx, x, y, radius, false);
}

void glcd_gfx_fill_circle(const glcd_gfx_t *gfx, int32_t x, int32_t y, int32_t radius)
{
    draw_circle(gfx, x, y, radius, true);
}
