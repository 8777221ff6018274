/* The command-line options of every tool that judges traffic: glcd-check, glcd-sim, host builds. */
#ifndef SIM_OPTIONS_JUDGE_OPTIONS_H
#define SIM_OPTIONS_JUDGE_OPTIONS_H

#include "lib/options.h"
#include "sim/report/report.h"

/* The headings of the two sections. A tool may add rows of its own just before or after each. */
#define PANEL_OPTIONS  "The panel:"
#define REPORT_OPTIONS "Results (a FILE of - is standard output):"

/* How the panel behaves and what it is held to. `model` keeps what the user does not state. */
void panel_options_add(struct options *options, glcd_model_config *model, bool *limits_given);

/* Sets `report` to the defaults too. */
void report_options_add(struct options *options, struct report_options *report);

#endif
