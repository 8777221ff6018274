// Sums and products, signed and unsigned, narrow and wide.
#include "tests/hls/c2v/ports.h"

struct state {
    uint64_t total;
};

void step(struct state *restrict state, const struct in *restrict in, struct out *restrict out)
{
    out->truth = (in->a + in->b) >> 8;
    out->narrow = (unsigned)(in->bus.delta * (int8_t)in->b) & 31;
    out->y[0] = (uint64_t)(in->a - in->b);
    out->y[1] = (uint64_t)(in->tiny + in->half - in->bus.delta);
    out->y[2] = (uint64_t)(in->tiny * in->half);
    out->y[3] = in->word * 1000003U + in->a * 16U;
    out->y[4] = (uint64_t)-in->tiny ^ (uint8_t)((int8_t)(in->a & in->b) * (int8_t)in->wide);
    out->y[5] = (in->word + UINT32_MAX) ^ (in->a - 1U);
    out->y[6] = (uint64_t)(in->a * INT64_C(-3));
    out->y[7] = state->total;
    state->total += in->wide - in->word;
}
