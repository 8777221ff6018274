/* The least times of a panel's pins. On the serial bus, E is SCLK and DB is SID. */
#ifndef GLCD_DRIVER_PANELS_H
#define GLCD_DRIVER_PANELS_H

#include "glcd.h"

struct strobe_times {
    uint16_t setup_ns, pulse_ns, hold_ns, cycle_ns; /* as in glcd_timing_t */
    uint16_t read_ns; /* the pulse of a read: the output delay, and 40 ns for a level shifter */
};

struct glcd_pin_times {
    struct strobe_times datasheet; /* at 5 V; for fast pacing too */
    struct strobe_times safe;      /* for busy pacing too */
};

/* The ST7920's serial bus, on any module. SCLK is low for hold and setup together. */
extern const struct glcd_pin_times glcd_serial_pins;

#endif
