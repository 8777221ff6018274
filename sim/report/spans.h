/* The intervals that a timing diagram marks, measured on its own excerpt of the pins. */
#ifndef SIM_REPORT_SPANS_H
#define SIM_REPORT_SPANS_H

#include "sim/report/trace.h"

struct span {
    glcd_model_rule rule;
    bool found; /* both of its edges are in the excerpt */
    int64_t from_ps, to_ps, required_ps;
};

/* Gives the shortest instance, around the kept transfer, of each pin timing rule of the bus.
 * Returns their number. */
size_t spans_measure(const struct trace *trace, const glcd_model *model, bool serial,
                     struct span spans[GLCD_MODEL_RULE_COUNT]);

/* The interval that the first violation is about; an instant, if its rule is not timed. */
struct span span_of_violation(const struct trace *trace);

#endif
