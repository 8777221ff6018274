#include "sim/capture/pins.h"

const char *pin_name(enum pin pin, bool serial)
{
    static const char *const names[PIN_COUNT] = {"DB0", "DB1", "DB2", "DB3", "DB4", "DB5", "DB6",
                                                 "DB7", "E",   "E2",  "RS",  "RW",  "RST", "PSB"};
    static const char *const serial_names[PIN_COUNT] = {
        [PIN_E] = "SCLK", [PIN_RS] = "CS", [PIN_RW] = "SID"};
    return serial && serial_names[pin] ? serial_names[pin] : names[pin];
}

static bool level_of(struct levels levels, enum pin pin, bool before, bool idle)
{
    unsigned level = levels.high | (before ? levels.unknown : 0U) | (idle ? levels.floating : 0U);
    return level & PIN_BIT(pin);
}

void pins_follow(glcd_model_pins *pins, struct levels levels, const glcd_model_pins *idle)
{
    *pins = (glcd_model_pins){
        .e = level_of(levels, PIN_E, pins->e, idle->e),
        .e2 = level_of(levels, PIN_E2, pins->e2, idle->e2),
        .rs = level_of(levels, PIN_RS, pins->rs, idle->rs),
        .rw = level_of(levels, PIN_RW, pins->rw, idle->rw),
        .rst_n = level_of(levels, PIN_RST, pins->rst_n, idle->rst_n),
        .psb = level_of(levels, PIN_PSB, pins->psb, idle->psb),
        .db = (uint8_t)levels.high,
        .db_driven = (uint8_t)~levels.floating,
        .db_unknown = (uint8_t)levels.unknown,
    };
}
