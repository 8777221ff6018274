// Structs of every size by value, compound literals, unions and block operations.
#include "tests/hls/c2v/ports.h"

struct pair {
    uint8_t low;
    bool odd;
    uint8_t high;
};

struct two_words {
    uint64_t first;
    uint32_t second;
};

struct large {
    uint64_t words[3];
    struct pair pair;
};

struct state {
    struct large kept;
};

static struct pair swapped(struct pair pair)
{
    return (struct pair){pair.high, !pair.odd, pair.low};
}

static struct two_words mixed(struct two_words words)
{
    return (struct two_words){words.first ^ words.second, (uint32_t)words.first};
}

static struct large changed_copy(struct large large, uint64_t word)
{
    large.words[2] = large.words[1];
    large.words[1] = word;
    large.pair = swapped(large.pair);
    return large;
}

void step(struct state *restrict state, const struct in *restrict in, struct out *restrict out)
{
    const union {
        uint32_t word;
        uint8_t bytes[4];
    } view = {in->word};
    const struct large next = changed_copy(state->kept, in->wide);
    const struct two_words words = mixed((struct two_words){in->wide, in->word});
    *out = (struct out){.truth = next.pair.odd,
                        .y = {state->kept.words[2], next.pair.low, words.first, words.second}};
    out->y[4] = view.bytes[2];
    __builtin_memset(&out->y[5], in->a, 3);
    __builtin_memcpy(&out->y[6], in->lanes, sizeof in->lanes);
    __builtin_memmove((uint8_t *)&out->y[2] + 1, &out->y[2], 4);
    state->kept = in->flag ? next : (struct large){.pair = {in->a, in->b & 1, in->b}};
}
