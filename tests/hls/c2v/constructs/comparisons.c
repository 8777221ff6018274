// Every comparison of every pair of a few values, and conversions between types.
#include "tests/hls/c2v/ports.h"

struct state {
    int16_t last;
};

static uint64_t order(int64_t x, int64_t y)
{
    return (uint64_t)((x < y) | (x <= y) << 1 | (x == y) << 2 | (x != y) << 3 | (x >= y) << 4 |
                      (x > y) << 5 | ((uint64_t)x < (uint64_t)y) << 6 |
                      ((uint64_t)x >= (uint64_t)y) << 7);
}

void step(struct state *restrict state, const struct in *restrict in, struct out *restrict out)
{
    const int64_t values[RESULTS] = {in->a,         in->b, in->tiny, state->last,
                                     in->bus.delta, 0,     -1,       127};
    for (int i = 0; i < RESULTS; i++) {
        out->y[i] = 0;
        for (int j = 0; j < RESULTS; j++) {
            out->y[i] = out->y[i] << 8 | order(values[i], values[j]);
        }
    }
    out->truth = in->wide;
    out->narrow = (unsigned)(int8_t)in->word >> 27;
    state->last = in->half;
}
