#include "st7920.h"

#include "../config.h"

/* One strobe whatever the bus, and no polling: for when the chip's idea of the bus is unknown. */
#define LONE(instruction) ((instruction) | GLCD_ENTRY_ONE_STROBE | GLCD_ENTRY_NO_POLL)
#define SELECT_8_BIT      (ST7920_FUNCTION_SET | ST7920_DL)

/* The glass is scanned every 18.3 ms at 540 kHz, so every 21.1 ms at 470 kHz. */
#define SCAN_US 21100u

/* Three 8-bit function sets bring the chip to 8 bits from any mode and nibble phase. The first may
 * complete a half-sent home, hence its long wait. With DB3..0 open they also set RE and G, which
 * are then cleared one at a time. */
static void start(glcd_t *lcd)
{
    const entry_t bus =
        (lcd->control & GLCD_CONTROL_4BIT) != 0 ? ST7920_FUNCTION_SET : SELECT_8_BIT;
    const entry_t start_up[] = {
        WAIT_US(10000),
        LONE(SELECT_8_BIT),
        WAIT_US(12000),
        LONE(SELECT_8_BIT),
        WAIT_US(200),
        LONE(SELECT_8_BIT),
        WAIT_US(200),
        LONE(bus),
        WAIT_US(200),
        bus | ST7920_RE,
        bus,
        WAIT_US(200),
        ST7920_DISPLAY_OFF,
        WAIT_US(200),
        ST7920_CLEAR,
        WAIT_US(lcd->clear_us),
        WAIT_US(10000),
        ST7920_ENTRY_MODE,
        bus | ST7920_RE,
        bus | ST7920_RE | ST7920_G,
    };
    /* Folded, two rows of 128 dots make a line of the chip. */
    const uint32_t words = lcd->frame.width / 16u * (lcd->frame.height > PAGE_ROWS ? 2 : 1);
    glcd_io_write(lcd->base, GLCD_REG_GEOMETRY,
                  (words - 1) << GLCD_GEOMETRY_LAST_SHIFT |
                      (lcd->frame.width > NARROW_WIDTH ? GLCD_GEOMETRY_WIDE : 0));
    lcd->st7920.function_set = bus | ST7920_G;
    glcd_st7920_blank_segments(lcd);
    QUEUE_JOB(lcd, start_up);
}

void glcd_st7920_park(glcd_t *lcd)
{
    const entry_t park[] = {
        basic_set(lcd),
        lcd->st7920.cursor_address,
        extended_set(lcd),
    };
    /* The list's first entry leads on to the rest only while a cursor shows. */
    const bool shows = lcd->st7920.cursor != 0;
    STORE_JOB(lcd, GLCD_LIST_PARK_AT + 1, park);
    glcd_store(lcd, GLCD_LIST_PARK_AT, GLCD_ENTRY_NOTHING | (shows ? GLCD_ENTRY_MORE : 0));
    if (shows) {
        QUEUE_JOB(lcd, park);
    }
}

/* These must change no dot of a healthy panel, and must not make a sick one worse by a stray
 * reverse, which cannot be undone. Entry mode has the code of a reverse, so it goes twice; a
 * function set stands before the scroll address, so that no slipped nibble pairs 0 with 4 to 7. */
void glcd_st7920_send_modes(glcd_t *lcd)
{
    const entry_t basic = basic_set(lcd), extended = extended_set(lcd);
    const entry_t scroll = GLCD_ENTRY_SEND_ORIGIN | ST7920_SCROLL_ADDRESS | lcd->st7920.scroll;
    const entry_t modes[] = {
        basic | GLCD_ENTRY_NO_POLL,
        LONE(SELECT_8_BIT | ST7920_G),
        LONE(SELECT_8_BIT | ST7920_G),
        LONE(SELECT_8_BIT | ST7920_G),
        LONE(basic),
        basic | GLCD_ENTRY_NO_POLL,
        ST7920_ENTRY_MODE,
        ST7920_ENTRY_MODE,
        (lcd->power == GLCD_POWER_BLANK ? ST7920_DISPLAY_OFF : ST7920_DISPLAY_ON) |
            lcd->st7920.cursor,
        extended,
        extended, /* G is taken only once RE is set */
        lcd->power == GLCD_POWER_SLEEP ? ST7920_SLEEP : ST7920_WAKE,
        ST7920_SELECT_SCROLL,
        extended,
        scroll,
        ST7920_SELECT_RAM,
    };
    /* Only home undoes a display shift. It is slow on some modules, so it is a job of its own. */
    const entry_t unshift[] = {
        basic,
        ST7920_HOME,
        WAIT_US(lcd->home_us),
        extended,
    };
    const entry_t move[] = {
        ST7920_SELECT_SCROLL,
        extended,
        scroll,
        ST7920_SELECT_RAM,
        lcd->update == GLCD_UPDATE_TEAR_FREE ? WAIT_US(SCAN_US) : GLCD_ENTRY_NOTHING,
    };
    const uint32_t rows = lcd->update == GLCD_UPDATE_IN_PLACE ? PAGE_ROWS : 2 * PAGE_ROWS;

    uint32_t at = STORE_JOB(lcd, SEGMENT_COUNT * SEGMENT_ENTRIES, modes);
    at = STORE_JOB(lcd, at, unshift);
    glcd_store(lcd, at, GLCD_ENTRY_REPAINT | (rows - 1));
    glcd_store(lcd, at + 1, GLCD_ENTRY_RESTART | GLCD_ENTRY_MORE);
    STORE_JOB(lcd, GLCD_LIST_MOVE_AT, move);
    QUEUE_JOB(lcd, modes);
    QUEUE_JOB(lcd, unshift);
    glcd_st7920_park(lcd);
}

static void end_standby(glcd_t *lcd)
{
    glcd_send(lcd, extended_set(lcd));
    glcd_release_bus(lcd);
}

static glcd_result_t set_power(glcd_t *lcd, glcd_power_t power)
{
    lcd->power = power;
    glcd_st7920_send_modes(lcd);
    if (power == GLCD_POWER_STANDBY) { /* any instruction ends it, so it keeps the bus */
        glcd_take_bus(lcd);
        glcd_send(lcd, ST7920_STANDBY);
        lcd->ready = false;
        lcd->resume = end_standby;
    }
    return GLCD_OK;
}

const struct glcd_chip glcd_st7920_chip = {
    .id = GLCD_CHIP_ST7920,
    .count = 1,
    .slice_bytes = 18,
    .has_origin = true,
    .start = start,
    .set_power = set_power,
};
