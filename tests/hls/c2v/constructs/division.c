// Quotients and remainders, which round towards zero.
#include "tests/hls/c2v/ports.h"

struct state {
    uint8_t last;
};

void step(struct state *restrict state, const struct in *restrict in, struct out *restrict out)
{
    out->truth = in->a % 3 == 0;
    out->narrow = in->word % 32;
    out->y[0] = in->word / 10;
    out->y[1] = (uint64_t)(in->half / 4);
    out->y[2] = (uint64_t)(in->half % 8);
    out->y[3] = in->b != 0 ? in->a / in->b : 0;
    out->y[4] = in->tiny != 0 ? (uint64_t)(in->half / in->tiny) : 1;
    out->y[5] = in->tiny != 0 ? (uint64_t)(in->half % in->tiny) : 2;
    out->y[6] = (uint64_t)(in->tiny / -1);
    out->y[7] = in->a % (state->last + 1U);
    state->last = in->b;
}
