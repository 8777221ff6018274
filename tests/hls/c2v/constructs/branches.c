// if, ?:, the short-circuit operators, early returns and goto.
#include "tests/hls/c2v/ports.h"

struct state {
    uint8_t left, right, calls;
};

static bool counted(struct state *state, bool result)
{
    state->calls++;
    return result;
}

static unsigned classify(const struct in *in)
{
    unsigned kind = 9;
    if (in->a == in->b) {
        return 1;
    }
    if (in->flag && in->a > 100) {
        goto done;
    }
    if ((in->a & 1 || in->b & 1) && !(in->tiny < 0)) {
        return in->word & 1 ? 2 : 3;
    }
    kind = in->bus.op;
done:
    return kind + 4;
}

void step(struct state *restrict state, const struct in *restrict in, struct out *restrict out)
{
    *out = (struct out){.y = {state->left, state->right, state->calls, classify(in)}};
    out->truth = (in->flag && counted(state, in->a & 2)) || counted(state, in->b & 2);
    if (in->bus.op == 0) {
        state->left = state->right = 0;
        return;
    }
    if (in->a & 4 && in->b & 4) {
        state->left = in->a;
    } else if (in->a & 8 || in->b & 8) {
        state->right++;
        if (in->flag) {
            state->left |= 4;
        }
    }
}
