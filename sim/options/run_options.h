/* The command-line options that glcd-sim and host builds share. */
#ifndef SIM_OPTIONS_RUN_OPTIONS_H
#define SIM_OPTIONS_RUN_OPTIONS_H

#include "lib/options.h"
#include "sim/run/request.h"

/* For the end of --help. */
#define RUN_EXIT_STATUSES                                                                          \
    "Exit status: 0 for a clean run; 1 for a violation, a trap, a hang, a wrong picture or\n"      \
    "firmware that exits with a status other than 0; 2 for unusable arguments or input.\n"

/* The end of a row that takes simulated seconds. */
#define SECONDS_INTO(time_ps) .i64 = (time_ps), .max = RUN_MAX_SECONDS, .unit = (double)RIG_SECOND

/* Sets `run` to the defaults too. The last section is REPORT_OPTIONS. */
void run_options_add(struct options *options, struct run_request *run);

#endif
