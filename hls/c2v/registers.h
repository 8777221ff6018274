// Phase 5: splits each register's next value into a synchronous reset, a clock enable and data.
#ifndef C2V_REGISTERS_H
#define C2V_REGISTERS_H

#include "hls/c2v/design.h"

#include <glib.h>

// For the bits of `field` from `first` on: if (reset) bits <= constant; else if (enable) bits <=
// data; The reset stands outside the enable, so that synthesis drops a register whose enable is
// tied off.
struct update {
    const struct field *field;
    uint32_t first;
    Bit reset;
    Vector constant;
    Bit enable;
    Vector data;
};

// An array of struct update, in the order of the fields.
GArray *plan_updates(const struct design *design);

#endif
