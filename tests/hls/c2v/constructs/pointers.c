// Pointers as parameters, in variables and structs, and chosen at run time.
#include "tests/hls/c2v/ports.h"

struct state {
    uint8_t left, right;
    uint8_t taps[4];
};

struct context {
    const struct in *in;
    uint8_t *target;
};

static void swap(uint8_t *x, uint8_t *y)
{
    const uint8_t kept = *x;
    *x = *y;
    *y = kept;
}

static uint8_t *smaller(struct state *state)
{
    return state->left < state->right ? &state->left : &state->right;
}

static void bump(struct context context)
{
    *context.target ^= context.in->a;
}

void step(struct state *restrict state, const struct in *restrict in, struct out *restrict out)
{
    const uint8_t *tap = state->taps;
    *out = (struct out){.y = {state->left, state->right, tap[in->b & 3]}};
    tap += 2;
    out->y[3] = tap[-1];
    out->y[4] = *++tap;
    for (tap = state->taps; tap != &state->taps[4]; tap++) {
        out->y[5] += *tap;
    }
    tap = in->flag ? smaller(state) : 0;
    out->y[6] = tap ? *tap : 1000;
    out->truth = tap == &state->left;
    bump((struct context){in, smaller(state)});
    swap(in->flag ? &state->left : &state->taps[0], &state->taps[in->bus.op & 3]);
}
