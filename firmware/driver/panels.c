#include "panels.h"

static const struct glcd_pin_times st7920_pins = {
    .datasheet = {.setup_ns = 10, .pulse_ns = 140, .hold_ns = 20, .cycle_ns = 1200, .read_ns = 140},
    .safe = {.setup_ns = 10, .pulse_ns = 160, .hold_ns = 20, .cycle_ns = 1800, .read_ns = 320},
};

static const struct glcd_pin_times smg12864zk_pins = {
    .datasheet =
        {.setup_ns = 1500, .pulse_ns = 1500, .hold_ns = 1500, .cycle_ns = 13000, .read_ns = 1500},
    .safe =
        {.setup_ns = 1500, .pulse_ns = 1500, .hold_ns = 1500, .cycle_ns = 13000, .read_ns = 1500},
};

static const struct glcd_pin_times edm10032_pins = {
    .datasheet = {.setup_ns = 10, .pulse_ns = 70, .hold_ns = 20, .cycle_ns = 500, .read_ns = 110},
    .safe = {.setup_ns = 40, .pulse_ns = 500, .hold_ns = 40, .cycle_ns = 2000, .read_ns = 500},
};

static const struct glcd_pin_times sed1520_pins = {
    .datasheet = {.setup_ns = 20, .pulse_ns = 100, .hold_ns = 20, .cycle_ns = 1000, .read_ns = 130},
    .safe = {.setup_ns = 40, .pulse_ns = 500, .hold_ns = 40, .cycle_ns = 2000, .read_ns = 500},
};

const struct glcd_pin_times glcd_serial_pins = {
    .datasheet = {.setup_ns = 160, .pulse_ns = 200, .hold_ns = 40, .cycle_ns = 400},
    .safe = {.setup_ns = 240, .pulse_ns = 300, .hold_ns = 60, .cycle_ns = 600},
};

#define INFO(symbol, name, ...) [symbol] = {__VA_ARGS__},
static const glcd_panel_info_t panels[] = {GLCD_PANELS(INFO)};

const glcd_panel_info_t *glcd_panel_info(glcd_panel_t panel)
{
    return (uint32_t)panel < GLCD_PANEL_COUNT ? &panels[panel] : NULL;
}
