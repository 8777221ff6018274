// Bit-fields: signed, bool, across bytes, and in a run longer than any C integer.
#include "tests/hls/c2v/ports.h"

struct state {
    bool toggle : 1;
    unsigned counter : 3;
    signed level : 6;
    unsigned : 2;
    unsigned first : 20, second : 32, third : 31, odd : 1, fourth : 17, fifth : 15;
    struct {
        unsigned inner : 4;
    };
};

void step(struct state *restrict state, const struct in *restrict in, struct out *restrict out)
{
    *out = (struct out){state->toggle,
                        state->counter,
                        {(uint64_t)state->level, state->first, state->second, state->third,
                         state->fourth, state->fifth, state->odd, state->inner}};
    state->toggle = !state->toggle;
    state->counter++;
    state->level = in->tiny >> 2;
    state->fifth = state->fourth & 0x7FFF;
    state->fourth = state->third >> 14 & 0x1FFFF;
    if (in->flag) {
        state->third = state->second >> 1;
        state->odd = state->first & 1;
    }
    state->second = in->word;
    state->first = (state->first + in->a) & 0xFFFFF;
    state->inner = in->b & 15;
}
