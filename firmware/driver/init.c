#include <string.h>

#include "config.h"
#include "healing.h"
#include "sed1520.h"
#include "st7920.h"

#define NARROW_WIDTH 128u

/* The choices of the bus have the values of their bits, which saves code. */
_Static_assert(GLCD_BUS_4BIT == GLCD_CONTROL_4BIT && GLCD_BUS_SERIAL == GLCD_CONTROL_SERIAL, "bus");
_Static_assert(GLCD_BUS_4BIT == GLCD_FEATURE_4BIT && GLCD_BUS_SERIAL == GLCD_FEATURE_SERIAL, "bus");
_Static_assert(GLCD_FRAME_MAX_BYTES == GLCD_FRAME_BYTES, "the frame has two sizes");

struct registers {
    uint32_t control, pace, geometry, features;
};

static struct registers choose_registers(glcd_t *lcd, const glcd_config_t *config,
                                         const struct glcd_plan *plan)
{
    struct registers wanted = {
        .control = config->bus,
        .pace = plan->counts[BYTE] << GLCD_PACE_BYTE_SHIFT | plan->counts[SWITCH]
                                                                 << GLCD_PACE_SWITCH_SHIFT,
        /* Folded, two rows of 128 dots make a line of the chip. */
        .geometry = ((plan->width << plan->height / 64) / 16 - 1) << GLCD_GEOMETRY_LAST_SHIFT,
        .features = config->bus,
    };
    if (plan->sed1520) {
        wanted.geometry = glcd_sed1520_geometry(lcd);
        wanted.features |= GLCD_FEATURE_SED1520;
    } else {
        lcd->update = config->update;
    }
    if (plan->width > NARROW_WIDTH) {
        lcd->frame.stride *= 2;
        wanted.geometry |= GLCD_GEOMETRY_WIDE;
        wanted.features |= GLCD_FEATURE_WIDE;
    }
    if (plan->counts[SWITCH] > plan->counts[BYTE]) {
        wanted.pace |= GLCD_PACE_USE_SWITCH;
        wanted.features |= GLCD_FEATURE_SWITCH;
    }
    if (config->allow_reads) {
        wanted.control |= GLCD_CONTROL_ALLOW_READS;
        wanted.features |= GLCD_FEATURE_READS;
    }
    if (config->pacing == GLCD_PACING_BUSY) {
        wanted.control |= GLCD_CONTROL_POLL;
    }
    if (!config->no_healing || lcd->update != GLCD_UPDATE_IN_PLACE) {
        wanted.features |= GLCD_FEATURE_LISTS;
    }
    return wanted;
}

static glcd_result_t set_up_engine(glcd_t *lcd, const glcd_config_t *config,
                                   const struct glcd_plan *plan)
{
    const uintptr_t base = lcd->base;
    const uint32_t *counts = plan->counts;
    const struct registers wanted = choose_registers(lcd, config, plan);

    if ((glcd_io_read(base, GLCD_REG_ID) ^ GLCD_ID_VALUE) > GLCD_ID_MINOR_MASK) {
        return GLCD_ERROR_NO_ENGINE;
    }
    if ((wanted.features & ~glcd_io_read(base, GLCD_REG_FEATURES)) != 0) {
        return GLCD_ERROR_NOT_BUILT;
    }
    lcd->control = wanted.control;
    glcd_io_write(base, GLCD_REG_CONTROL, wanted.control | GLCD_CONTROL_ABORT);
    lcd->on_done = NULL;
    glcd_io_write(base, GLCD_REG_STROBE,
                  counts[SETUP] << GLCD_STROBE_SETUP_SHIFT |
                      counts[PULSE] << GLCD_STROBE_PULSE_SHIFT |
                      counts[HOLD] << GLCD_STROBE_HOLD_SHIFT);
    glcd_io_write(base, GLCD_REG_CYCLE, counts[CYCLE]);
    glcd_io_write(base, GLCD_REG_PACE, wanted.pace);
    glcd_io_write(base, GLCD_REG_GEOMETRY, wanted.geometry);
    glcd_io_write(base, GLCD_REG_BACKLIGHT, GLCD_BACKLIGHT_MASK);
    glcd_write_healing_share(lcd, GLCD_HEALING_DEFAULT_PERCENT);
    return GLCD_OK;
}

/* The panel needs 40 ms after power, and the driver cannot know how long ago that was. */
static void reset_panel(glcd_t *lcd)
{
    for (uint32_t quarter = 0; quarter < 4; quarter++) {
        glcd_emit(lcd, WAIT_100US(101) | LAST, TO_QUEUE);
        glcd_await(lcd, GLCD_STATUS_BUSY);
        glcd_io_write(lcd->base, GLCD_REG_CONTROL,
                      lcd->control | (quarter == 2 ? GLCD_CONTROL_PANEL_RESET : 0));
    }
}

void glcd_present_whole(glcd_t *lcd)
{
    if (lcd->update != GLCD_UPDATE_IN_PLACE) {
        glcd_io_write(lcd->base, GLCD_REG_PRESENT,
                      (lcd->present ^ ST7920_PAGE_ROWS) | GLCD_PRESENT_WHOLE);
        glcd_await(lcd, GLCD_STATUS_FRAME_WAITING);
    }
    glcd_io_write(lcd->base, GLCD_REG_PRESENT, lcd->present | GLCD_PRESENT_WHOLE);
}

/* The display stays off until the noise that RAM holds after power-on has been overwritten. */
static void start_panel(glcd_t *lcd)
{
    reset_panel(lcd);
    (lcd->sed1520 ? glcd_sed1520_start : glcd_st7920_start)(lcd);
    for (uint32_t at = 0; at < GLCD_FRAME_BYTES; at++) {
        lcd->frame.pixels[at] = 0;
    }
    glcd_await(lcd, GLCD_STATUS_BUSY);
    glcd_present_whole(lcd);
    glcd_await(lcd, GLCD_STATUS_BUSY);
    (lcd->sed1520 ? glcd_sed1520_send_modes : glcd_st7920_send_modes)(lcd);
    glcd_await(lcd, GLCD_STATUS_BUSY);
}

glcd_result_t glcd_init(glcd_t *lcd, const glcd_config_t *config)
{
    if (lcd == NULL) {
        return GLCD_ERROR_ARGUMENT;
    }
    /* What glcd_handle_interrupt() needs stays until the engine's interrupt is off. */
    memset((uint8_t *)lcd + offsetof(glcd_t, present), 0, sizeof *lcd - offsetof(glcd_t, present));
    struct glcd_plan plan;
    glcd_result_t result = glcd_make_plan(config, &plan);
    if (result != GLCD_OK) {
        return result;
    }

    lcd->base = config->base;
    lcd->sed1520 = plan.sed1520;
    lcd->cycles_per_100us = plan.cycles_per_100us;
    lcd->slots[SLOT_CLEAR_WAIT] = (uint16_t)WAIT_100US(plan.counts[CLEAR]);
    lcd->slots[SLOT_HOME_WAIT] = (uint16_t)WAIT_100US(plan.counts[HOME]);
    lcd->frame.width = (uint16_t)plan.width;
    lcd->frame.stride = NARROW_WIDTH / 8;
    result = set_up_engine(lcd, config, &plan);
    if (result != GLCD_OK) {
        return result;
    }

    /* Until here the frame has had no rows, so drawing after a failure touches nothing. */
    lcd->frame.height = (uint16_t)plan.height;
    lcd->frame.pixels = glcd_io_frame(lcd->base);
    lcd->ready = true;
    /* A status read takes two clocks or more. This many outlast 8,192 bytes, 200 ms of delays
     * and the engine's own time-out on the busy flag. */
    const uint32_t longest_byte =
        plan.counts[BYTE] + plan.counts[SWITCH] +
        32 * (plan.counts[SETUP] + plan.counts[PULSE] + plan.counts[HOLD] + plan.counts[CYCLE]);
    lcd->patience = (longest_byte + plan.cycles_per_100us / 4 + GLCD_STUCK_TICKS / 4) * 4096;
    start_panel(lcd);

    if (lcd->update == GLCD_UPDATE_TEAR_FREE) {
        lcd->present = GLCD_PRESENT_FLIP;
    }
    glcd_io_write(lcd->base, GLCD_REG_STATUS, GLCD_STATUS_FRAME_DONE);
    glcd_set_control(lcd, 0,
                     (lcd->sed1520 ? 0 : GLCD_CONTROL_TAIL) |
                         (config->no_healing ? 0 : GLCD_CONTROL_HEAL));
    return glcd_end(lcd);
}
