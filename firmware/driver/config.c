#include "config.h"

#include "glcd_regs.h"
#include "panels.h"

/* The longest wait, one scan of the glass, must fit a delay entry. */
#define MAX_CLOCK_HZ 190000000u
#define MAX_CLEAR_NS 20000000u

/* A board's pad registers delay E on its way out and DB on its way in. */
#define PAD_CYCLES 2u

/* An ST7920's time for a byte. With busy pacing only the few bytes that cannot be polled go by the
 * clock, and their time allows for an oscillator at 40% of its speed. */
static const uint32_t byte_ns[] = {
    [GLCD_PACING_SAFE] = 82800,
    [GLCD_PACING_DATASHEET] = 72000,
    [GLCD_PACING_FAST] = 20000,
    [GLCD_PACING_BUSY] = 180000,
};
#define FAST_SWITCH_NS 45000u
#define NO_WAIT_NS     1u

/* Clear and home are rare, so every pacing allows them the slowest oscillator. */
#define NS_AT_470_KHZ(microseconds) ((microseconds) * (1000u * 540u / 470u + 1u))

static glcd_result_t check_choices(const glcd_config_t *config, const glcd_panel_info_t *panel)
{
    const bool polls = config->pacing == GLCD_PACING_BUSY;
    if (panel == NULL || config->clock_hz == 0 || (uint32_t)config->bus > GLCD_BUS_SERIAL ||
        (uint32_t)config->pacing > GLCD_PACING_BUSY ||
        (uint32_t)config->update > GLCD_UPDATE_TEAR_FREE ||
        config->timing.clear_ns > MAX_CLEAR_NS || config->timing.home_ns > MAX_CLEAR_NS) {
        return GLCD_ERROR_ARGUMENT;
    }
    if (panel->chip != GLCD_CHIP_ST7920 && config->bus != GLCD_BUS_8BIT) {
        return GLCD_ERROR_NEEDS_8BIT;
    }
    if (panel->chip != GLCD_CHIP_ST7920 && config->update == GLCD_UPDATE_TEAR_FREE) {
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

static bool reads_pins(const glcd_config_t *config)
{
    return config->allow_reads && config->bus != GLCD_BUS_SERIAL;
}

static void set_default(uint32_t *time, uint32_t ns)
{
    *time = *time != 0 ? *time : ns;
}

static void choose_times(const glcd_config_t *config, struct glcd_plan *plan)
{
    const glcd_panel_info_t *panel = plan->panel;
    const struct glcd_pin_times *pins =
        config->bus == GLCD_BUS_SERIAL ? &glcd_serial_pins : panel->pins;
    const bool safe = config->pacing == GLCD_PACING_SAFE || config->pacing == GLCD_PACING_BUSY;
    const struct strobe_times *strobe = safe ? &pins->safe : &pins->datasheet;
    const bool executes = panel->chip == GLCD_CHIP_ST7920; /* a SED1520 needs only its cycle */
    const bool switches = executes && config->pacing == GLCD_PACING_FAST;

    glcd_timing_t *timing = &plan->timing;
    *timing = config->timing;
    set_default(&timing->setup_ns, strobe->setup_ns);
    set_default(&timing->pulse_ns, reads_pins(config) ? strobe->read_ns : strobe->pulse_ns);
    set_default(&timing->hold_ns, strobe->hold_ns);
    set_default(&timing->cycle_ns, strobe->cycle_ns);
    set_default(&timing->byte_ns, executes ? byte_ns[config->pacing] : NO_WAIT_NS);
    set_default(&timing->switch_ns, switches ? FAST_SWITCH_NS : NO_WAIT_NS);
    set_default(&timing->clear_ns, NS_AT_470_KHZ(panel->clear_us));
    set_default(&timing->home_ns, NS_AT_470_KHZ(panel->home_us));
}

/* A time in clock cycles, rounded up, for a counter that reaches `most`. */
static uint32_t to_cycles(struct glcd_plan *plan, uint32_t ns, uint32_t most)
{
    const uint32_t ns_per_100us = 100000;
    plan->too_fast |= ns > most * ns_per_100us / plan->cycles_per_100us;
    return (ns * plan->cycles_per_100us - 1) / ns_per_100us + 1;
}

static void count_times(const glcd_config_t *config, struct glcd_plan *plan)
{
    const glcd_timing_t *timing = &plan->timing;
    const uint32_t setup = to_cycles(plan, timing->setup_ns, GLCD_STROBE_MASK);
    const uint32_t pulse = to_cycles(plan, timing->pulse_ns, GLCD_STROBE_MASK - PAD_CYCLES) +
                           (reads_pins(config) ? PAD_CYCLES : 0);
    const uint32_t hold = to_cycles(plan, timing->hold_ns, GLCD_STROBE_MASK);
    const uint32_t byte = to_cycles(plan, timing->byte_ns, GLCD_PACE_MASK);
    const uint32_t switched = to_cycles(plan, timing->switch_ns, GLCD_PACE_MASK);

    plan->strobe = setup << GLCD_STROBE_SETUP_SHIFT | pulse << GLCD_STROBE_PULSE_SHIFT |
                   hold << GLCD_STROBE_HOLD_SHIFT;
    plan->cycle = to_cycles(plan, timing->cycle_ns, GLCD_CYCLE_MASK);
    plan->pace = byte << GLCD_PACE_BYTE_SHIFT | switched << GLCD_PACE_SWITCH_SHIFT;
    if (switched > byte) {
        plan->pace |= GLCD_PACE_USE_SWITCH;
        plan->features |= GLCD_FEATURE_SWITCH;
    }
    plan->byte_cycles = byte + switched + 32 * (setup + pulse + hold + plan->cycle);
}

static void choose_modes(const glcd_config_t *config, struct glcd_plan *plan)
{
    if (config->bus != GLCD_BUS_8BIT) {
        const bool serial = config->bus == GLCD_BUS_SERIAL;
        plan->control |= serial ? GLCD_CONTROL_SERIAL : GLCD_CONTROL_4BIT;
        plan->features |= serial ? GLCD_FEATURE_SERIAL : GLCD_FEATURE_4BIT;
    }
    if (config->allow_reads) {
        plan->control |= GLCD_CONTROL_ALLOW_READS;
        plan->features |= GLCD_FEATURE_READS;
    }
    plan->control |= config->pacing == GLCD_PACING_BUSY ? GLCD_CONTROL_POLL : 0;
    plan->features |= plan->panel->width > NARROW_WIDTH ? GLCD_FEATURE_WIDE : 0;
}

glcd_result_t glcd_make_plan(const glcd_config_t *config, struct glcd_plan *plan)
{
    if (config == NULL) {
        return GLCD_ERROR_ARGUMENT;
    }
    *plan = (struct glcd_plan){
        .panel = glcd_panel_info(config->panel),
        .cycles_per_100us = (config->clock_hz - 1) / 10000 + 1,
    };
    const glcd_result_t result = check_choices(config, plan->panel);
    if (result != GLCD_OK) {
        return result;
    }
    choose_times(config, plan);
    count_times(config, plan);
    choose_modes(config, plan);
    return plan->too_fast ? GLCD_ERROR_CLOCK_TOO_FAST : GLCD_OK;
}

glcd_result_t glcd_check_config(const glcd_config_t *config, glcd_timing_t *timing)
{
    struct glcd_plan plan;
    const glcd_result_t result = glcd_make_plan(config, &plan);
    if (result == GLCD_OK && timing != NULL) {
        *timing = plan.timing;
    }
    return result;
}
