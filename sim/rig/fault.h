/* Faults that a rig can inject. docs/simulator.md describes each. */
#ifndef SIM_RIG_FAULT_H
#define SIM_RIG_FAULT_H

#include <stdbool.h>
#include <stdint.h>

/* A strobe is a pulse of E, E2 or SCLK. */
enum rig_fault_kind {
    /* `value` N hits one strobe in N, at random. Without it, only the next strobe is hit. */
    RIG_FAULT_EXTRA_EDGE,
    RIG_FAULT_LOST_EDGE,
    RIG_FAULT_BIT_ERROR,
    /* Executes the instruction `value`, or a random one. */
    RIG_FAULT_INJECT,
    RIG_FAULT_SCRAMBLE,
    RIG_FAULT_PANEL_RESET,
    RIG_FAULT_BROWN_OUT,
    /* One of the kinds above, once. With `value`, one every `value` milliseconds. */
    RIG_FAULT_RANDOM,
    /* At the end of strobe number `value` from then on, or else as soon as E is low. */
    RIG_FAULT_HOST_RESET,
    /* The oscillator runs at `value` kHz, or else at half its speed. */
    RIG_FAULT_SLOW,
    RIG_FAULT_DEAD,
    RIG_FAULT_KINDS
};

struct rig_fault {
    enum rig_fault_kind kind;
    bool has_value;
    uint32_t value;
    int64_t from_ps;
    int64_t until_ps; /* when a lasting fault ends; 0 for never */
};

/* The rest is the rig's own. */

struct rig_armed_fault {
    struct rig_fault fault;
    bool begun;
};

/* What the faults are doing to the pins. */
struct rig_damage {
    bool strobe_lost;        /* the present strobe does not arrive */
    bool strobe_rings;       /* a second one follows it */
    uint8_t flipped;         /* DB bits; on the serial bus, any bit means SID */
    int64_t frozen_until_ps; /* the pins keep their levels while the host restarts */
};

#endif
