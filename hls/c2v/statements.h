// Phase 5: turns the registers' next values into nested ifs, in which a register that keeps its
// value is not mentioned. Synthesis reads clock enables and resets from them, and a simulator
// skips whole stages that have nothing to do.
#ifndef C2V_STATEMENTS_H
#define C2V_STATEMENTS_H

#include "hls/c2v/design.h"

#include <glib.h>

// A store if `field` is set, and otherwise an if.
struct statement {
    const struct field *field;
    uint32_t first; // the lowest bit stored
    Vector value;   // what is stored, or the condition
    GPtrArray *then, *otherwise;
    struct location location; // of an if
};

// An array of struct statement.
GPtrArray *plan_statements(const struct design *design);

#endif
