/* The panels' sizes and times. docs/panels.md has the sources. */
#include "config.h"

#include "glcd_regs.h"

#define NS_PER_100US 100000u

/* The longest wait, one scan of the glass, must fit a delay entry. */
#define MAX_CLOCK_HZ    190000000u
#define MAX_CLEAR_100US 200u

/* A board's pad registers delay E on its way out and DB on its way in. */
#define PAD_CYCLES 2u

/* Setup, pulse, hold, cycle, and the pulse of a read, which covers the output delay with 40 ns for
 * a level shifter; at 5 V, then the worst case. SCLK's low time is hold and setup together. */
#define READ_PULSE 4
static const struct glcd_pin_times {
    uint16_t ns[2][5];
} st7920_pins = {{{10, 140, 20, 1200, 140}, {10, 160, 20, 1800, 320}}},
  smg12864zk_pins = {{{1500, 1500, 1500, 13000, 1500}, {1500, 1500, 1500, 13000, 1500}}},
  edm10032_pins = {{{10, 70, 20, 500, 110}, {40, 500, 40, 2000, 500}}},
  sed1520_pins = {{{20, 100, 20, 1000, 130}, {40, 500, 40, 2000, 500}}},
  serial_pins = {{{160, 200, 40, 400, 200}, {240, 300, 60, 600, 300}}};

#define INFO(symbol, name, ...) [symbol] = {__VA_ARGS__},
static const glcd_panel_info_t panels[] = {GLCD_PANELS(INFO)};

const glcd_panel_info_t *glcd_panel_info(glcd_panel_t panel)
{
    return (uint32_t)panel < GLCD_PANEL_COUNT ? &panels[panel] : NULL;
}

/* With busy-flag pacing, only the few bytes that cannot be polled go by the clock; their time
 * allows for an oscillator at 40% of its speed. */
static const uint32_t byte_ns[] = {
    [GLCD_PACING_SAFE] = 82800,
    [GLCD_PACING_DATASHEET] = 72000,
    [GLCD_PACING_FAST] = 20000,
    [GLCD_PACING_BUSY] = 180000,
};
#define FAST_SWITCH_NS 45000u

/* Clear and home keep the slowest oscillator's times under every pacing: they are rare. */
#define AT_470_KHZ(ns) ((ns) / 470u * 540u + 540u)

static glcd_result_t check_choices(const glcd_config_t *config, bool sed1520)
{
    const bool polls = config->pacing == GLCD_PACING_BUSY;
    if (sed1520 && config->bus != GLCD_BUS_8BIT) {
        return GLCD_ERROR_NEEDS_8BIT;
    }
    if (sed1520 && config->update == GLCD_UPDATE_TEAR_FREE) {
        return GLCD_ERROR_WRONG_CHIP;
    }
    if (polls && config->bus == GLCD_BUS_SERIAL) {
        return GLCD_ERROR_NEEDS_PARALLEL;
    }
    if (polls && !config->allow_reads) {
        return GLCD_ERROR_READS_OFF;
    }
    return config->clock_hz > MAX_CLOCK_HZ ? GLCD_ERROR_CLOCK_TOO_FAST : GLCD_OK;
}

static void choose_times(const glcd_config_t *config, const glcd_panel_info_t *panel, uint32_t *ns)
{
    const bool worst_case =
        config->pacing == GLCD_PACING_SAFE || config->pacing == GLCD_PACING_BUSY;
    const uint16_t *bus =
        (config->bus == GLCD_BUS_SERIAL ? &serial_pins : panel->pins)->ns[worst_case];
    for (uint32_t time = SETUP; time <= CYCLE; time++) {
        ns[time] = bus[time];
    }
    if (config->allow_reads) {
        ns[PULSE] = bus[READ_PULSE];
    }

    /* A SED1520 is never busy for longer than its bus cycle. */
    ns[BYTE] = ns[SWITCH] = 1;
    if (panel->chip == GLCD_CHIP_ST7920) {
        ns[BYTE] = byte_ns[config->pacing];
        ns[SWITCH] = config->pacing == GLCD_PACING_FAST ? FAST_SWITCH_NS : 1;
    }
    ns[CLEAR] = AT_470_KHZ(panel->clear_us * 1000u);
    ns[HOME] = AT_470_KHZ(panel->home_us * 1000u);
}

/* Rounds every time up to what its counter counts. */
static glcd_result_t count_times(const glcd_config_t *config, struct glcd_plan *plan)
{
    static const uint16_t most[TIME_COUNT] = {
        GLCD_STROBE_MASK, GLCD_STROBE_MASK - PAD_CYCLES,
        GLCD_STROBE_MASK, GLCD_CYCLE_MASK,
        GLCD_PACE_MASK,   GLCD_PACE_MASK,
        MAX_CLEAR_100US,  MAX_CLEAR_100US,
    };
    const glcd_times_t *custom = (const glcd_times_t *)&config->timing;

    for (uint32_t time = 0; time < TIME_COUNT; time++) {
        const uint32_t ns =
            custom->indexed[time] != 0 ? custom->indexed[time] : plan->ns.indexed[time];
        const uint32_t rate = time < CLEAR ? plan->cycles_per_100us : 1;
        if (ns > most[time] * NS_PER_100US / rate) {
            return time < CLEAR ? GLCD_ERROR_CLOCK_TOO_FAST : GLCD_ERROR_ARGUMENT;
        }
        plan->ns.indexed[time] = ns;
        plan->counts[time] = (ns * rate - 1) / NS_PER_100US + 1;
    }
    if (config->allow_reads && config->bus != GLCD_BUS_SERIAL) {
        plan->counts[PULSE] += PAD_CYCLES;
    }
    return GLCD_OK;
}

glcd_result_t glcd_make_plan(const glcd_config_t *config, struct glcd_plan *plan)
{
    if (config == NULL || config->clock_hz == 0 || (uint32_t)config->panel >= GLCD_PANEL_COUNT ||
        (uint32_t)config->bus > GLCD_BUS_SERIAL || (uint32_t)config->pacing > GLCD_PACING_BUSY ||
        (uint32_t)config->update > GLCD_UPDATE_TEAR_FREE) {
        return GLCD_ERROR_ARGUMENT;
    }
    const glcd_panel_info_t *panel = &panels[config->panel];
    plan->width = panel->width;
    plan->height = panel->height;
    plan->sed1520 = panel->chip == GLCD_CHIP_SED1520;
    plan->cycles_per_100us = (config->clock_hz - 1) / 10000 + 1;

    const glcd_result_t result = check_choices(config, plan->sed1520);
    if (result != GLCD_OK) {
        return result;
    }
    choose_times(config, panel, plan->ns.indexed);
    return count_times(config, plan);
}

glcd_result_t glcd_check_config(const glcd_config_t *config, glcd_timing_t *timing)
{
    struct glcd_plan plan;
    const glcd_result_t result = glcd_make_plan(config, &plan);
    if (result == GLCD_OK && timing != NULL) {
        *timing = plan.ns.named;
    }
    return result;
}
