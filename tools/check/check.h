/* One run of glcd-check: playing.c plays the capture, and account.c says how it was read. */
#ifndef TOOLS_CHECK_CHECK_H
#define TOOLS_CHECK_CHECK_H

#include "sim/report/report.h"
#include "tools/check/arguments.h"

struct check {
    const struct arguments *arguments;
    struct progress progress;
    struct capture *capture;
    struct wiring wiring;
    struct report *report;
    glcd_model_config config;
    glcd_model *model;
    double sample_hz; /* 0 if the times are exact */
    bool rate_inferred;

    glcd_model_pins idle, pins;
    bool started;
    unsigned control_pins;      /* as pin bits: RS and RW, where they have a channel */
    unsigned idle_high_strobes; /* as pin bits: those that were high at the start */
    uint64_t strobes[2];        /* rising edges of E and E2 */
    uint64_t clocks_into_byte;  /* serial: since the last byte, or since CS was low */
    uint64_t unknown_strobes;   /* those at which RS or RW was at x or z */
    bool cut_off;
};

/* Plays the whole capture into a new model, and fails if that gives nothing to judge. */
bool playing_run(struct check *check, struct error *error);

/* Whether the capture ends in the middle of a byte. */
bool playing_is_in_transfer(const struct check *check);

/* The file, the wiring and the sampling, and notes on what may mislead the verdict. */
void account_print(const struct check *check, FILE *file);
void account_add_json(const struct check *check, cJSON *fields);

/* Sets the message for a capture in which the chip saw no byte. */
void account_no_traffic(const struct check *check, struct error *error);

#endif
