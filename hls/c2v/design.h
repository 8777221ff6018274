// What the phases hand to each other: the fields of the top function's three structs, and the
// logic that drives them.
#ifndef C2V_DESIGN_H
#define C2V_DESIGN_H

#include "hls/c2v/logic.h"

// In the order of the top function's parameters.
enum role {
    ROLE_STATE,
    ROLE_INPUT,
    ROLE_OUTPUT,
    ROLE_COUNT,
};

struct field {
    enum role role;
    const char *c_name; // as in C: bus.data[1]
    const char *name;   // as in Verilog: bus_data_1
    uint32_t offset;    // in bits, from the start of its struct
    uint32_t width;
    uint32_t storage; // the bits it takes in C: more than `width` for a bool
    struct location location;
    Vector signal; // of an input or a register: its value during the clock cycle
    Vector value;  // of an output or a register: what the call leaves in it
};

struct design {
    const char *module;
    const char *function;
    struct location location;
    uint32_t bytes[ROLE_COUNT]; // the size of each struct
    struct field *fields;
    uint32_t field_count;
};

#endif
