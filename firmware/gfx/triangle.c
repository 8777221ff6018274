/* A triangle is drawn row by row from the run of dots that each edge has in that row. The runs are
 * merged first, so no dot is touched twice where edges meet. */
#include "paint.h"
#include "ramp.h"

typedef struct {
    int32_t x, y;
} point_t;

typedef struct {
    point_t top, bottom;
    uint32_t width;
    bool shallow;   /* it may have several dots in a row */
    uint32_t next;  /* if so, the first dot of the coming row, counted from top.x */
    ramp_t last_of; /* the last dot of each row, counted likewise */
} edge_t;

typedef struct {
    int32_t left, right; /* inclusive */
} run_t;

/* Readies an edge for the rows from `first_row` on. Its dots are those of glcd_gfx_line(). */
static void start_edge(edge_t *edge, point_t a, point_t b, int32_t first_row)
{
    edge->top = a.y <= b.y ? a : b;
    edge->bottom = a.y <= b.y ? b : a;
    edge->width = (uint32_t)greater(a.x, b.x) - (uint32_t)lesser(a.x, b.x);
    edge->next = 0;
    const uint32_t height = (uint32_t)edge->bottom.y - (uint32_t)edge->top.y;
    edge->shallow = edge->width > height;
    if (height == 0) {
        return;
    }
    const uint32_t bias = edge->shallow ? (edge->width - 1) / 2 : height / 2;
    const uint32_t skipped = (uint32_t)greater(first_row, edge->top.y) - (uint32_t)edge->top.y;
    glcd_ramp_start(&edge->last_of, edge->width, bias, height, skipped - (skipped != 0));
    if (skipped != 0) {
        edge->next = edge->last_of.value.whole + 1;
        ramp_step(&edge->last_of);
    }
}

static run_t take_run(edge_t *edge, int32_t y)
{
    uint32_t last = edge->width;
    if (y != edge->bottom.y) {
        last = edge->last_of.value.whole;
        ramp_step(&edge->last_of);
    }
    const uint32_t first = edge->shallow ? edge->next : last;
    const uint32_t x = (uint32_t)edge->top.x;
    edge->next = last + 1;
    return edge->top.x <= edge->bottom.x ? (run_t){(int32_t)(x + first), (int32_t)(x + last)}
                                         : (run_t){(int32_t)(x - last), (int32_t)(x - first)};
}

/* Gives a row's runs from left to right, and their number. */
static uint32_t take_runs(edge_t edges[3], int32_t y, run_t runs[3])
{
    uint32_t count = 0;
    for (edge_t *edge = edges; edge != edges + 3; edge++) {
        if (y >= edge->top.y && y <= edge->bottom.y) {
            const run_t run = take_run(edge, y);
            uint32_t at = count++;
            for (; at > 0 && runs[at - 1].left > run.left; at--) {
                runs[at] = runs[at - 1];
            }
            runs[at] = run;
        }
    }
    return count;
}

static void draw(const glcd_gfx_t *gfx, const point_t corners[3], bool filled)
{
    const int32_t top = lesser(corners[0].y, lesser(corners[1].y, corners[2].y));
    const int32_t bottom = greater(corners[0].y, greater(corners[1].y, corners[2].y));
    const int32_t first_row = greater(top, gfx->clip.top);
    const int32_t last_row = lesser(bottom, gfx->clip.bottom - 1);
    edge_t edges[3];
    for (uint32_t i = 0; i < 3; i++) {
        start_edge(&edges[i], corners[i], corners[i == 2 ? 0 : i + 1], first_row);
    }
    for (int32_t y = first_row; y <= last_row; y++) {
        run_t runs[3] = {{0, 0}};
        const uint32_t count = take_runs(edges, y, runs);
        int32_t done = INT32_MIN; /* the runs so far end just before this */
        for (uint32_t i = 0; i < count; i++) {
            const int32_t end = lesser(runs[i].right, FAR) + 1;
            if (!filled) {
                glcd_paint_solid(gfx, &(box_t){greater(runs[i].left, done), y, end, y + 1});
            }
            done = greater(done, end);
        }
        if (filled) {
            gfx->fill(gfx, &(box_t){runs[0].left, y, done, y + 1});
        }
    }
}

void glcd_gfx_triangle(const glcd_gfx_t *gfx, int32_t x0, int32_t y0, int32_t x1, int32_t y1,
                       int32_t x2, int32_t y2)
{
    draw(gfx, (const point_t[]){{x0, y0}, {x1, y1}, {x2, y2}}, false);
}

void glcd_gfx_fill_triangle(const glcd_gfx_t *gfx, int32_t x0, int32_t y0, int32_t x1, int32_t y1,
                            int32_t x2, int32_t y2)
{
    draw(gfx, (const point_t[]){{x0, y0}, {x1, y1}, {x2, y2}}, true);
}
