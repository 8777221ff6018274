#include "st7920.h"

/* One strobe whatever the bus, and no polling: the chip's idea of the bus is not known yet. */
#define LONE(step)   ((step) | GLCD_ENTRY_ONE_STROBE | GLCD_ENTRY_NO_POLL)
#define SELECT_8_BIT (ST7920_FUNCTION_SET | ST7920_DL)

/* The glass is scanned every 18.3 ms at 540 kHz, so every 21.1 ms at 470 kHz. */
#define SCAN_100US 211u

/* Three 8-bit function sets bring the chip to 8 bits from any mode and nibble phase. The first may
 * complete a half-sent home, hence its long wait. With DB3..0 open they also set RE and G, which
 * are then cleared one at a time. */
static const uint16_t start_up[] = {
    WAIT_100US(100),
    LONE(SELECT_8_BIT),
    WAIT_100US(120),
    LONE(SELECT_8_BIT),
    WAIT_100US(2),
    LONE(SELECT_8_BIT),
    WAIT_100US(2),
    LONE(SLOT(SLOT_FUNCTION)),
    WAIT_100US(2),
    SLOT(SLOT_FUNCTION) | ST7920_RE,
    SLOT(SLOT_FUNCTION),
    WAIT_100US(2),
    ST7920_DISPLAY,
    WAIT_100US(2),
    ST7920_CLEAR,
    SLOT(SLOT_CLEAR_WAIT),
    WAIT_100US(100),
    ST7920_ENTRY_MODE,
    SLOT(SLOT_FUNCTION) | ST7920_RE,
    ST7920_EXTENDED | LAST,
    0,
};

/* Must change no dot of a healthy panel, and must not make a sick one worse by a stray reverse,
 * which cannot be undone. Entry mode has the code of a reverse, so it goes twice; a function set
 * stands before the scroll address, so that no slipped nibble can pair 0 with 4 to 7. */
static const uint16_t modes[] = {
    ST7920_BASIC | GLCD_ENTRY_NO_POLL,
    LONE(SELECT_8_BIT | ST7920_G),
    LONE(SELECT_8_BIT | ST7920_G),
    LONE(SELECT_8_BIT | ST7920_G),
    LONE(ST7920_BASIC),
    ST7920_BASIC | GLCD_ENTRY_NO_POLL,
    ST7920_ENTRY_MODE,
    ST7920_ENTRY_MODE,
    SLOT(SLOT_DISPLAY),
    ST7920_EXTENDED,
    ST7920_EXTENDED, /* G is taken only once RE is set */
    SLOT(SLOT_SLEEP),
    ST7920_SELECT_SCROLL,
    ST7920_EXTENDED,
    SLOT(SLOT_SCROLL),
    ST7920_SELECT_RAM | LAST,
    /* Only home undoes a display shift. It is slow on some modules, so it is a job of its own. */
    ST7920_BASIC,
    ST7920_HOME,
    SLOT(SLOT_HOME_WAIT),
    ST7920_EXTENDED | LAST,
    0,
};

static const uint16_t move[] = {
    ST7920_SELECT_SCROLL,        ST7920_EXTENDED,
    SLOT(SLOT_SCROLL),           ST7920_SELECT_RAM,
    SLOT(SLOT_PAGE_REST) | LAST, 0,
};

static const uint16_t park[] = {
    SLOT(SLOT_PARK_GATE), ST7920_BASIC, SLOT(SLOT_CURSOR_AT), ST7920_EXTENDED | LAST, 0,
};

void glcd_st7920_park(glcd_t *lcd)
{
    lcd->list_at = GLCD_LIST_PARK_AT;
    glcd_run(lcd, park, (lcd->slots[SLOT_PARK_GATE] & LAST) != 0 ? TO_LIST : TO_BOTH);
}

void glcd_st7920_send_modes(glcd_t *lcd)
{
    lcd->list_at = GLCD_LIST_MOVE_AT;
    glcd_run(lcd, move, TO_LIST);
    lcd->list_at = SEGMENT_COUNT * SEGMENT_ENTRIES;
    glcd_run_modes(lcd, modes);
    glcd_st7920_park(lcd);
}

void glcd_st7920_send_segment(glcd_t *lcd, uint32_t segment, const uint8_t *bytes, uint32_t first,
                              uint32_t wrap, uint32_t sinks)
{
    /* The CGRAM segments' numbers already carry their instruction's bit. */
    _Static_assert(DDRAM_SEGMENTS * SEGMENT_BYTES / 2 == ST7920_CGRAM_ADDRESS, "segment numbers");
    const uint32_t word = segment * (SEGMENT_BYTES / 2);

    lcd->list_at = segment * SEGMENT_ENTRIES;
    glcd_emit(lcd, ST7920_BASIC, sinks);
    glcd_emit(lcd, segment < DDRAM_SEGMENTS ? ST7920_DDRAM_ADDRESS | word : word, sinks);
    for (uint32_t i = first; i != first + SEGMENT_BYTES; i++) {
        glcd_emit(lcd, GLCD_ENTRY_RS | bytes[i & wrap], sinks);
    }
    glcd_emit(lcd, ST7920_EXTENDED | LAST, sinks);

    /* With page flipping the hidden half of DDRAM is shown in turn, so it repeats the first. */
    if (lcd->update == GLCD_UPDATE_TEAR_FREE && segment < DDRAM_SEGMENTS / 2) {
        glcd_st7920_send_segment(lcd, segment + DDRAM_SEGMENTS / 2, bytes, first, wrap, sinks);
    }
}

void glcd_st7920_start(glcd_t *lcd)
{
    static const uint8_t blank[] = {' ', 0};
    uint16_t *slots = lcd->slots;
    slots[SLOT_FUNCTION] =
        (lcd->control & GLCD_CONTROL_4BIT) != 0 ? ST7920_FUNCTION_SET : SELECT_8_BIT;
    slots[SLOT_DISPLAY] = ST7920_DISPLAY | ST7920_DISPLAY_ON;
    slots[SLOT_SLEEP] = ST7920_WAKE;
    slots[SLOT_SCROLL] = GLCD_ENTRY_SEND_ORIGIN | ST7920_SCROLL_ADDRESS;
    slots[SLOT_REPAINT] =
        GLCD_ENTRY_REPAINT | ((lcd->update == GLCD_UPDATE_IN_PLACE ? 1 : 2) * ST7920_PAGE_ROWS - 1);
    slots[SLOT_PAGE_REST] =
        lcd->update == GLCD_UPDATE_TEAR_FREE ? WAIT_100US(SCAN_100US) : GLCD_ENTRY_NOTHING;
    slots[SLOT_PARK_GATE] = GLCD_ENTRY_NOTHING | LAST;

    for (uint32_t segment = 0; segment < SEGMENT_COUNT; segment++) {
        glcd_st7920_send_segment(lcd, segment, &blank[segment / DDRAM_SEGMENTS], 0, 0, TO_LIST);
    }
    glcd_run(lcd, start_up, TO_QUEUE);
}
