/* Faults that a rig can inject. docs/simulator.md describes each. */
#ifndef SIM_RIG_FAULTS_H
#define SIM_RIG_FAULTS_H

#include "lib/error.h"
#include "lib/random.h"
#include "sim/model/glcd_model.h"

#define RIG_MAX_FAULTS 256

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

/* The rest is for rig.c. */

/* What the faults are doing to the pins. */
struct damage {
    bool strobe_lost;  /* the present strobe does not arrive */
    bool strobe_rings; /* a second one follows it */
    uint8_t flipped;   /* DB bits; on the serial bus, any bit means SID */
};

struct faults {
    glcd_model *model;
    uint32_t oscillator_hz; /* the panel's own */
    unsigned data_lines;    /* from DB7 down */
    struct random random;
    struct armed_fault {
        struct rig_fault fault;
        bool begun;
    } pending[RIG_MAX_FAULTS];
    size_t count;
    int64_t due_ps; /* when the next one begins or ends */
    uint64_t done;
    struct damage damage;
};

bool faults_add(struct faults *faults, const struct rig_fault *fault, int64_t now_ps,
                struct error *error);

/* Begins and ends the faults that are due. */
void faults_run_due(struct faults *faults, int64_t now_ps);

/* Decides the damage to a strobe that is about to rise. */
void faults_at_rise(struct faults *faults);

/* Whether a waiting host reset strikes. E is low; `strobe_ended` says that it has just fallen. */
bool faults_reset_host(struct faults *faults, bool strobe_ended);

#endif
