/* The command-line options that glcd-sim and host builds share. */
#ifndef SIM_RUN_OPTIONS_H
#define SIM_RUN_OPTIONS_H

#include "glcd.h"
#include "sim/report/options.h"
#include "sim/rig/rig.h"

enum {
    RUN_MAX_FAULTS = 64,
    RUN_MAX_PRESSES = 256,
    RUN_MAX_SECONDS = 100000,
    /* A tool's own options have a `val` from 256 to below this, or above the report's. */
    RUN_OPTION_FIRST = 500,
};

struct press {
    uint32_t button; /* a BSP_BUTTON_ bit */
    int64_t from_ps, until_ps;
};

struct run_options {
    struct report_options report;

    /* For the firmware's driver. */
    uint32_t clock_hz;
    glcd_pacing_t pacing;
    bool pacing_given;
    uint32_t byte_ns; /* 0 for the pacing's own */
    bool tear_free, scroll, no_healing, allow_reads;
    int32_t scroll_rows;

    int64_t seconds_ps; /* 0 for no set end */
    int64_t hold_ps, timeout_ps;

    struct rig_wiring wiring;
    uint64_t seed;
    struct rig_fault faults[RUN_MAX_FAULTS];
    size_t fault_count;

    struct press presses[RUN_MAX_PRESSES];
    size_t press_count;
    int64_t uart_at_ps;
    bool live;
    /* Paths, or NULL. */
    const char *uart_in, *uart_out, *pty, *vcd;

    bool help, version;
};

void run_default_options(struct run_options *options);

/* As report_parse_option(), and it also takes the options above. */
int run_parse_option(int argc, char *const *argv, const struct option *own,
                     struct run_options *options, struct error *error);

/* A number of seconds, from 0 to RUN_MAX_SECONDS. */
bool run_parse_time(const char *what, const char *text, int64_t *time_ps, struct error *error);

/* Their part of --help. */
void run_print_options_help(FILE *file);

/* Fails if one of the run's files would replace `path`: an input, or the tool's own output. */
bool run_spares(const struct run_options *options, const char *path, struct error *error);

#endif
