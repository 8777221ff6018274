/* Decides when firmware that was expected to exit is not going to. */
#ifndef SIM_RUN_WATCHDOG_H
#define SIM_RUN_WATCHDOG_H

#include "sim/model/glcd_model.h"

/* A run that shows signs of life may last this many time-outs. */
#define WATCHDOG_TIMEOUTS 10

enum watchdog_verdict {
    WATCHDOG_ALIVE,
    WATCHDOG_SILENT,
    WATCHDOG_ENDLESS,
};

/* Set timeout_ps and leave the rest zero. */
struct watchdog {
    int64_t timeout_ps;
    int64_t alive_ps;    /* the last sign of life; a change of the glass is one */
    int64_t progress_ps; /* the last sign that the end has come nearer */
    int64_t look_ps;
    glcd_model_glass glass;
};

enum watchdog_verdict watchdog_check(struct watchdog *watchdog, glcd_model *model, int64_t now_ps);

#endif
