// Arrays and constant tables, with constant and variable indexes.
#include "tests/hls/c2v/ports.h"

struct row {
    uint8_t width;
    int16_t offset;
    unsigned kind : 3;
};

static const struct row rows[5] = {{1, -1, 7}, {20, 300, 2}, {0}, {255, -32768, 5}, {7, 7, 1}};
static const uint8_t sparse[64] = {[1] = 9, [2] = 200};
static const char *const words[2] = {"left", "right"};

struct state {
    uint8_t queue[4];
    bool grid[2][3];
};

void step(struct state *restrict state, const struct in *restrict in, struct out *restrict out)
{
    *out = (struct out){0};
    if (in->bus.op < 5) {
        out->y[0] = rows[in->bus.op].width;
        out->y[1] = (uint64_t)rows[in->bus.op].offset;
        out->narrow = rows[in->bus.op].kind;
    }
    out->y[2] = sparse[in->a & 63];
    out->y[3] = (uint8_t)words[in->flag][in->b & 3];
    out->y[4] = in->lanes[in->flag];
    state->queue[in->a & 3] = in->b;
    out->y[5] = state->queue[in->word & 3];
    out->truth = state->grid[in->flag][in->a % 3];
    state->grid[in->b & 1][in->bus.count % 3] ^= true;
}
