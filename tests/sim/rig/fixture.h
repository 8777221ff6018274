/* A rig that is driven pin by pin at 10 MHz, so that a clock is 100 ns. */
#ifndef TESTS_SIM_RIG_FIXTURE_H
#define TESTS_SIM_RIG_FIXTURE_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdlib.h>

#include <cmocka.h>

#include "sim/rig/match.h"
#include "sim/rig/pins_vcd.h"

#define CLOCK_HZ    10000000
#define POWER_ON    500000 /* clocks: the chip ignores its first 40 ms */
#define BYTE_CLOCKS 1000

extern struct fixture {
    struct rig rig;
    struct rig_pins pins;
    uint64_t cycle;
    uint8_t bytes[4096];
    size_t count;
    glcd_model_pins seen;
    unsigned rises;
} host;

/* Lets clocks pass with `host.pins` as they are. */
void pass(uint64_t clocks);

/* A rig that records into `host`. Its context may be set to a struct pins_vcd. */
struct rig_config config_for(glcd_panel_t panel, glcd_bus_t bus);

/* Replaces the rig, and waits until the chip listens. start() does so with an SG12864. */
void power_on(const struct rig_config *config);
void start(glcd_bus_t bus);

/* The teardown. */
int stop(void **state);

/* Nine clocks: four of setup, four with E high, and one of hold. */
void strobe(void);

/* A strobe, then BYTE_CLOCKS of rest. */
void write_byte(uint8_t byte);

/* The time, this many clocks from now. */
int64_t in_clocks(uint64_t clocks);

#endif
