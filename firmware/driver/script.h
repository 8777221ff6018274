/* How the driver feeds the engine: scripts of entries, sent to its queue, its lists or both.
 *
 * Errors are sticky. A step that fails sets lcd->failure, later steps then do nothing that waits,
 * and glcd_end() reports it. */
#ifndef GLCD_SCRIPT_H
#define GLCD_SCRIPT_H

#include "glcd.h"
#include "glcd_io.h"

/* A step of a script is an entry as in glcd_regs.h, but for these. A zero ends the script. */
#define LAST          GLCD_ENTRY_MORE /* inverted: most steps have more after them */
#define WAIT_100US(n) (GLCD_ENTRY_DELAY | (n))
#define SLOT_KIND     (GLCD_ENTRY_KIND_MASK << GLCD_ENTRY_KIND_SHIFT)
#define SLOT(slot)                                                                                 \
    (SLOT_KIND | (slot) << SLOT_SHIFT) /* lcd->slots[slot], with this step's other bits */
#define SLOT_SHIFT 4
#define SLOT_MASK  0xFu

enum slot {
    SLOT_DISPLAY,
    SLOT_SLEEP,  /* a SED1520's static drive */
    SLOT_SCROLL, /* a SED1520's start line */
    SLOT_REPAINT,
    SLOT_HOME_WAIT,
    SLOT_CLEAR_WAIT,
    SLOT_PAGE_REST,
    SLOT_PARK_GATE, /* has LAST while no cursor shows */
    SLOT_CURSOR_AT,
    SLOT_ADC,
    SLOT_FUNCTION, /* an ST7920's function set, with DL as the bus needs */
    SLOT_COUNT
};

enum sink {
    TO_QUEUE = 1,
    TO_LIST = 2,
    TO_BOTH = 3
};

/* List entries go to lcd->list_at, which moves on. */
void glcd_emit(glcd_t *lcd, uint32_t step, uint32_t sinks);
void glcd_run(glcd_t *lcd, const uint16_t *script, uint32_t sinks);

/* Waits until none of these STATUS bits is set, and returns the status. */
uint32_t glcd_await(glcd_t *lcd, uint32_t bits);

/* Time in the unit of WAIT_100US as the engine's ticks, rounded up. */
static inline uint32_t glcd_ticks(const glcd_t *lcd, uint32_t time_100us)
{
    return (time_100us * lcd->cycles_per_100us >> GLCD_TICK_SHIFT) + 1;
}

static inline void glcd_set_control(glcd_t *lcd, uint32_t mask, uint32_t bits)
{
    lcd->control = (lcd->control & ~mask) | bits;
    glcd_io_write(lcd->base, GLCD_REG_CONTROL, lcd->control);
}

static inline bool glcd_is_built(const glcd_t *lcd, uint32_t feature)
{
    return (glcd_io_read(lcd->base, GLCD_REG_FEATURES) & feature) != 0;
}

static inline glcd_result_t glcd_check_handle(const glcd_t *lcd)
{
    if (lcd == NULL) {
        return GLCD_ERROR_ARGUMENT;
    }
    return lcd->patience == 0 ? GLCD_ERROR_NO_ENGINE : GLCD_OK;
}

/* Brackets a public call that sends something. glcd_begin() ends raw access and standby. */
glcd_result_t glcd_begin(glcd_t *lcd);
glcd_result_t glcd_end(glcd_t *lcd);

/* Sends a chip's modes, and ends the healing list with them and the graphics. */
void glcd_run_modes(glcd_t *lcd, const uint16_t *modes);

/* Presents the draw buffer to every page in use, whatever the shadow says. */
void glcd_present_whole(glcd_t *lcd);

#endif
