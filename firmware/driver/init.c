#include "config.h"
#include "jobs.h"
#include "present.h"

_Static_assert(GLCD_FRAME_MAX_BYTES == GLCD_FRAME_BYTES, "the frame has two sizes");

static const struct glcd_chip *const chips[] = {
    [GLCD_CHIP_ST7920] = &glcd_st7920_chip,
    [GLCD_CHIP_SED1520] = &glcd_sed1520_chip,
};

static glcd_update_t update_of(const glcd_config_t *config, const struct glcd_chip *chip)
{
    return chip->has_origin ? config->update : GLCD_UPDATE_IN_PLACE;
}

static glcd_result_t check_engine(const glcd_config_t *config, const struct glcd_plan *plan)
{
    const struct glcd_chip *chip = chips[plan->panel->chip];
    const bool lists = !config->no_healing || update_of(config, chip) != GLCD_UPDATE_IN_PLACE;
    const uint32_t needs = plan->features | chip->feature | (lists ? GLCD_FEATURE_LISTS : 0);

    if ((glcd_io_read(config->base, GLCD_REG_ID) & ~GLCD_ID_MINOR_MASK) !=
        (GLCD_ID_VALUE & ~GLCD_ID_MINOR_MASK)) {
        return GLCD_ERROR_NO_ENGINE;
    }
    const uint32_t missing = needs & ~glcd_io_read(config->base, GLCD_REG_FEATURES);
    return missing != 0 ? GLCD_ERROR_NOT_BUILT : GLCD_OK;
}

static void set_up_engine(uintptr_t base, const struct glcd_plan *plan)
{
    glcd_io_write(base, GLCD_REG_CONTROL, plan->control | GLCD_CONTROL_ABORT);
    glcd_io_write(base, GLCD_REG_STROBE, plan->strobe);
    glcd_io_write(base, GLCD_REG_CYCLE, plan->cycle);
    glcd_io_write(base, GLCD_REG_PACE, plan->pace);
    glcd_io_write(base, GLCD_REG_BACKLIGHT, GLCD_BACKLIGHT_MASK);
}

static void set_up_handle(glcd_t *lcd, const glcd_config_t *config, const struct glcd_plan *plan)
{
    const glcd_panel_info_t *panel = plan->panel;
    *lcd = (glcd_t){
        .base = config->base,
        .chip = chips[panel->chip],
        .ready = true,
        .frame.pixels = glcd_io_frame(config->base),
        .frame.width = panel->width,
        .frame.height = panel->height,
        .frame.stride = panel->width > NARROW_WIDTH ? NARROW_WIDTH / 4 : NARROW_WIDTH / 8,
        .update = update_of(config, chips[panel->chip]),
        .control = plan->control,
        .cycles_per_100us = plan->cycles_per_100us,
        .clear_us = plan->timing.clear_ns / 1000 + 1,
        .home_us = plan->timing.home_ns / 1000 + 1,
        /* A status read takes two clocks or more. This many outlast 8,192 bytes, 200 ms of delays
         * and the engine's own time-out on the busy flag. */
        .most_polls =
            (plan->byte_cycles + plan->cycles_per_100us / 4 + GLCD_STUCK_TICKS / 4) * 4096,
    };
}

static void pause_for(glcd_t *lcd, uint32_t microseconds)
{
    glcd_send(lcd, WAIT_US(microseconds));
    glcd_await(lcd, GLCD_STATUS_BUSY);
}

/* The panel needs 40 ms after power, and the driver cannot know how long ago that was. */
static void reset_panel(glcd_t *lcd)
{
    pause_for(lcd, 20200);
    pause_for(lcd, 10100);
    glcd_set_control(lcd, GLCD_CONTROL_PANEL_RESET, true);
    pause_for(lcd, 10100);
    glcd_set_control(lcd, GLCD_CONTROL_PANEL_RESET, false);
}

/* The display stays off until the noise that RAM holds after power-on has been overwritten. */
static void start_panel(glcd_t *lcd)
{
    reset_panel(lcd);
    lcd->chip->start(lcd);
    for (uint32_t at = 0; at < GLCD_FRAME_BYTES; at++) {
        lcd->frame.pixels[at] = 0;
    }
    glcd_await(lcd, GLCD_STATUS_BUSY);
    glcd_present_whole(lcd);
    glcd_await(lcd, GLCD_STATUS_BUSY);
    lcd->chip->set_power(lcd, GLCD_POWER_ON);
    glcd_await(lcd, GLCD_STATUS_BUSY);
}

glcd_result_t glcd_init(glcd_t *lcd, const glcd_config_t *config)
{
    if (lcd == NULL) {
        return GLCD_ERROR_ARGUMENT;
    }
    struct glcd_plan plan;
    glcd_result_t result = glcd_make_plan(config, &plan);
    result = result != GLCD_OK ? result : check_engine(config, &plan);
    if (result != GLCD_OK) {
        lcd->chip = NULL;
        lcd->ready = false;
        lcd->frame = (glcd_frame_t){0}; /* so that drawing touches nothing */
        return result;
    }
    set_up_engine(config->base, &plan); /* turns the interrupt off before the handle changes */
    set_up_handle(lcd, config, &plan);
    start_panel(lcd);

    lcd->present = lcd->update == GLCD_UPDATE_TEAR_FREE ? GLCD_PRESENT_FLIP : 0;
    glcd_io_write(lcd->base, GLCD_REG_STATUS, GLCD_STATUS_FRAME_DONE);
    glcd_set_control(lcd, GLCD_CONTROL_TAIL, lcd->chip->has_origin);
    return glcd_set_healing(lcd, config->no_healing ? 0 : GLCD_HEALING_DEFAULT_PERCENT);
}
