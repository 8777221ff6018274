#ifndef SIM_RIG_PINS_H
#define SIM_RIG_PINS_H

#include <stdbool.h>
#include <stdint.h>

/* The engine's outputs. They have no padding, so that they compare as one word. */
struct rig_pins {
    bool e, e2, rs, rw, db_oe, rst_n, psb;
    uint8_t db;
};

#endif
