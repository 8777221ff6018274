// Loops of each kind, with exits that depend on the data.
#include "tests/hls/c2v/ports.h"

struct state {
    uint8_t crc;
};

static unsigned first_one(uint32_t word)
{
    for (unsigned i = 0; i < 32; i++) {
        if (word >> i & 1) {
            return i;
        }
    }
    return 32;
}

void step(struct state *restrict state, const struct in *restrict in, struct out *restrict out)
{
    *out = (struct out){.y = {state->crc, first_one(in->word)}};
    state->crc ^= in->a;
    for (int i = 0; i < 8; i++) {
        state->crc = (uint8_t)(state->crc << 1 ^ (state->crc & 0x80 ? 7 : 0));
    }
    for (uint8_t rest = in->b; rest != 0; rest >>= 1) {
        out->y[2]++;
    }
    unsigned at = 0;
    while (at < 8) {
        if (in->a >> at++ & 1) {
            continue;
        }
        if (in->b >> at == 1) {
            break;
        }
        out->y[3] ^= at;
    }
    out->y[4] = at;
    unsigned round = 0;
    do {
        for (unsigned i = 0; i < in->bus.op; i++) {
            out->y[5] ^= 1U << (i + round);
        }
    } while (++round < 3);
}
