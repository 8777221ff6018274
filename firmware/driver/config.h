/* From a configuration to what the engine's registers need. */
#ifndef GLCD_CONFIG_H
#define GLCD_CONFIG_H

#include "glcd.h"

/* The fields of glcd_timing_t, in its order. */
enum time {
    SETUP,
    PULSE,
    HOLD,
    CYCLE,
    BYTE,
    SWITCH,
    CLEAR,
    HOME,
    TIME_COUNT
};

typedef union {
    glcd_timing_t named;
    uint32_t indexed[TIME_COUNT];
} glcd_times_t;

_Static_assert(sizeof(glcd_timing_t) == sizeof(uint32_t[TIME_COUNT]), "glcd_timing_t has changed");

struct glcd_plan {
    uint32_t width, height;
    bool sed1520;
    uint32_t cycles_per_100us;
    glcd_times_t ns;
    uint32_t counts[TIME_COUNT]; /* clock cycles; for CLEAR and HOME, units of 100 us */
};

glcd_result_t glcd_make_plan(const glcd_config_t *config, struct glcd_plan *plan);

#endif
