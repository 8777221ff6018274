/* The panel's pins, as a capture gives them. */
#ifndef SIM_CAPTURE_PINS_H
#define SIM_CAPTURE_PINS_H

#include <stdint.h>

#include "sim/model/glcd_model.h"

/* On the serial bus E is SCLK, RS is CS and RW is SID. */
enum pin {
    PIN_DB0,
    PIN_DB4 = 4,
    PIN_DB7 = 7,
    PIN_E,
    PIN_E2,
    PIN_RS,
    PIN_RW,
    PIN_RST,
    PIN_PSB,
    PIN_COUNT
};

#define PIN_BIT(pin) (1U << (pin))
#define DB_PINS      0xFFU
#define STROBE_PINS  (PIN_BIT(PIN_E) | PIN_BIT(PIN_E2))

/* Sets of pins. A pin that is in none of them is low, and none is in two. */
struct levels {
    uint16_t high;
    uint16_t floating; /* at z, or not in the capture */
    uint16_t unknown;  /* at x */
};

/* The levels from this time on. */
struct change {
    int64_t time_ps;
    struct levels levels;
};

const char *pin_name(enum pin pin, bool serial);

/* Brings `pins` up to date. A control pin that floats takes its level from `idle`, and one that is
 * unknown keeps the level it had. */
void pins_follow(glcd_model_pins *pins, struct levels levels, const glcd_model_pins *idle);

#endif
