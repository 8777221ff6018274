// Code that is defined only because of its guards, which takes a proof to see.
#include "tests/hls/c2v/ports.h"

struct state {
    int32_t level;
    uint8_t a;    // the name of a port
    uint8_t wire; // a Verilog keyword
};

void step(struct state *restrict state, const struct in *restrict in, struct out *restrict out)
{
    uint8_t later = 0;
    for (int i = 0; i < RESULTS; i++) {
        out->y[i] = i == 0 ? (uint64_t)state->level : (uint64_t)(state->a ^ state->wire);
    }
    if (in->a > in->b) {
        out->truth = true;
    }
    if (in->a < in->b || in->a == in->b) {
        out->truth = false;
    }
    for (unsigned i = 0; i < 8; i++) {
        if (in->bus.op == i) {
            out->narrow = i & 31;
            later = in->lanes[i / 4];
        }
    }
    state->wire = state->a;
    state->a = later;
    if (state->level > -1000 && state->level < 1000) {
        state->level += in->tiny;
    }
}
