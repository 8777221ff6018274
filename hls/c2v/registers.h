// Phase 5: splits each register's next value into a clock enable and data.
#ifndef C2V_REGISTERS_H
#define C2V_REGISTERS_H

#include "hls/c2v/design.h"

#include <glib.h>

// if (enable) field[first +: data.width] <= data
struct update {
    const struct field *field;
    uint32_t first;
    Bit enable;
    Vector data;
};

// An array of struct update, in the order of the fields. Bits that never change have none.
GArray *plan_updates(const struct design *design);

#endif
