// Absolute values and bit counts, in each width.
#include "tests/hls/c2v/ports.h"

#include <inttypes.h>
#include <stdlib.h>

struct state {
    uint32_t last;
};

// Each count fits in a byte.
static uint64_t pack(int a, int b, int c, int d)
{
    return (uint64_t)a << 24 | (uint64_t)b << 16 | (uint64_t)c << 8 | (uint64_t)d;
}

void step(struct state *restrict state, const struct in *restrict in, struct out *restrict out)
{
    int64_t wide = in->wide == UINT64_C(1) << 63 ? 1 : (int64_t)in->wide;
    int32_t word = (int32_t)in->word;
    out->truth = abs(in->bus.delta) > 3;
    out->narrow = (unsigned)__builtin_clz(state->last | 1) & 31;
    out->y[0] = (uint64_t)abs(in->tiny) << 32 | (uint64_t)__builtin_abs(in->half);
    out->y[1] = (uint64_t)labs(word) << 32 | (word != INT32_MIN ? (uint64_t)abs(word) : 0);
    out->y[2] = (uint64_t)(in->flag ? llabs(wide) : imaxabs(wide / 2));
    out->y[3] = (uint64_t)(in->flag ? __builtin_labs(wide) : __builtin_llabs(word));
    out->y[4] = in->wide == 0 ? 0
                              : pack(__builtin_clzl(in->wide), __builtin_ctzl(in->wide),
                                     __builtin_clzll(in->wide), __builtin_ctzll(in->wide));
    out->y[5] =
        pack(in->word ? __builtin_clz(in->word) : 32, in->word ? __builtin_ctz(in->word) : 32,
             __builtin_clz(in->a | 1U), __builtin_ctz(in->a | 256U));
    out->y[6] = pack(__builtin_ffs(word), __builtin_ffsl(wide), __builtin_ffsll(in->tiny),
                     __builtin_popcount(in->word));
    out->y[7] = pack(__builtin_clrsb(word), __builtin_clrsbl(wide), __builtin_clrsbll(in->tiny),
                     __builtin_parity(in->word));
    state->last = in->word;
}
