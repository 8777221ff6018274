// Masks, shifts, rotations and the bit built-ins.
#include "tests/hls/c2v/ports.h"

struct state {
    uint32_t lfsr;
};

void step(struct state *restrict state, const struct in *restrict in, struct out *restrict out)
{
    const unsigned count = in->bus.count;
    out->truth = __builtin_parity(in->word);
    out->narrow = (unsigned)__builtin_popcount(in->a) & 31;
    out->y[0] = (in->word & ~in->wide) | (in->a ^ in->b);
    out->y[1] = in->word << count;
    out->y[2] = in->wide >> (in->a & 63);
    out->y[3] = (uint64_t)(in->half >> count);
    out->y[4] = in->word << count | in->word >> (-count & 31);
    out->y[5] = in->a < 32 ? 1U << in->a : 0;
    out->y[6] = __builtin_bswap32(in->word);
    out->y[7] = state->lfsr;
    state->lfsr = state->lfsr >> 1 ^ ((state->lfsr ^ in->flag) & 1 ? 0xEDB88320U : 0);
}
