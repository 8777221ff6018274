// Indexes, shift counts and divisors that only a remainder keeps in range.
#include "tests/hls/c2v/ports.h"

struct state {
    uint8_t ring[5];
};

static const uint8_t table[13] = {3, 1, 4, 1, 5, 9, 2, 6, 5, 3, 5, 8, 9};

void step(struct state *restrict state, const struct in *restrict in, struct out *restrict out)
{
    uint32_t length = in->bus.op + 1U;
    out->truth = table[in->word % 100 / 10] & 1;
    out->narrow = table[in->wide % 13] & 31;
    out->y[0] = state->ring[(in->word * 3 + in->a) % 5];
    out->y[1] = table[in->word % 7 + in->wide % 7];
    out->y[2] = table[(int32_t)in->word % 7 + 6];
    out->y[3] = table[(in->half % 11 + 11) % 11];
    out->y[4] = table[in->word % length];
    out->y[5] = in->b > 0 && in->b <= 13 ? table[in->word % in->b] : 0;
    out->y[6] = 1U << (in->word % 23 + 9);
    out->y[7] = in->a / (13 - in->wide % 13);
    state->ring[in->word % 5] = in->a;
}
