/* The instruction listing: a line a byte, with the findings between them in order of time. A rule
 * that is broken many times within one byte takes one line. */
#ifndef SIM_REPORT_LISTING_H
#define SIM_REPORT_LISTING_H

#include <stdio.h>

#include "sim/model/glcd_model.h"

struct listing {
    FILE *file;
    int64_t last_transfer_ps;
    size_t held_count;
    struct held_finding {
        glcd_model_finding first;
        uint64_t count;
    } held[GLCD_MODEL_RULE_COUNT];
};

void listing_start(struct listing *listing, FILE *file);
void listing_transfer(struct listing *listing, const glcd_model_transfer *transfer);
void listing_finding(struct listing *listing, const glcd_model_finding *finding);
void listing_finish(struct listing *listing);

/* "write cmd", "write data", "read status" or "read data". */
const char *listing_access_name(const glcd_model_transfer *transfer);

#endif
