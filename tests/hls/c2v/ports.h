// The ports of every program in these tests. Each program defines its own state.
#ifndef TESTS_HLS_C2V_PORTS_H
#define TESTS_HLS_C2V_PORTS_H

#include <stdbool.h>
#include <stdint.h>

enum {
    RESULTS = 8
};

struct in {
    bool flag;
    uint8_t a, b;
    int8_t tiny;
    int16_t half;
    uint32_t word;
    uint64_t wide;
    struct {
        unsigned op : 3;
        unsigned count : 5;
        signed delta : 4;
    } bus;
    uint8_t lanes[2];
};

struct out {
    bool truth;
    unsigned narrow : 5;
    uint64_t y[RESULTS];
};

struct state;

void step(struct state *restrict state, const struct in *restrict in, struct out *restrict out);

#endif
