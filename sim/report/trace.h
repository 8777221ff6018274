/* Remembers the latest pin changes, and keeps two excerpts of them for the timing diagrams. */
#ifndef SIM_REPORT_TRACE_H
#define SIM_REPORT_TRACE_H

#include "sim/model/glcd_model.h"

enum {
    TRACE_LENGTH = 128 /* a serial byte with its sync takes about 70 changes */
};

struct moment {
    int64_t time_ps;
    glcd_model_pins pins;
};

/* The first moment only gives the starting levels. A count of 0 means that nothing was kept. */
struct excerpt {
    size_t count;
    struct moment moments[TRACE_LENGTH];
    int64_t from_ps;  /* it starts at this time, or as near to it as is remembered */
    unsigned awaited; /* changes still to come before it is cut */
};

/* All zero is an empty trace. */
struct trace {
    uint64_t total;
    struct moment ring[TRACE_LENGTH];
    int64_t rose_ps; /* the latest strobe */
    bool has_latest;
    glcd_model_transfer latest;
    struct excerpt around_latest;

    /* The write that shows the most rules at work, from the byte before it to the next strobe. */
    int transfer_score;
    glcd_model_transfer transfer;
    struct excerpt around_transfer;

    bool has_violation;
    glcd_model_finding violation; /* the first */
    struct excerpt around_violation;
};

void trace_pins(struct trace *trace, int64_t time_ps, const glcd_model_pins *pins);
void trace_transfer(struct trace *trace, const glcd_model_transfer *transfer);
void trace_finding(struct trace *trace, const glcd_model_finding *finding);

/* Cuts the excerpts that were still waiting for changes. */
void trace_finish(struct trace *trace);

#endif
