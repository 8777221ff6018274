#include "sed1520.h"

/* Flags written after it go with the second step. */
#define ON_BOTH_CHIPS(step) (step), GLCD_ENTRY_E2 | (step)

static const uint16_t start_up[] = {
    ON_BOTH_CHIPS(SED1520_DISPLAY),
    ON_BOTH_CHIPS(SED1520_END_MODIFY),
    ON_BOTH_CHIPS(SED1520_RESET),
    WAIT_100US(10) | LAST,
    0,
};

/* Static drive goes before the display, or waking from power save would light every dot. */
static const uint16_t modes[] = {
    ON_BOTH_CHIPS(SED1520_END_MODIFY),
    ON_BOTH_CHIPS(SED1520_DUTY_32),
    ON_BOTH_CHIPS(SLOT(SLOT_ADC)),
    ON_BOTH_CHIPS(SLOT(SLOT_SCROLL)),
    ON_BOTH_CHIPS(SLOT(SLOT_SLEEP)),
    ON_BOTH_CHIPS(SLOT(SLOT_DISPLAY)) | LAST,
    0,
};

void glcd_sed1520_send_modes(glcd_t *lcd)
{
    lcd->list_at = GLCD_LIST_HEAL_AT;
    glcd_run_modes(lcd, modes);
}

void glcd_sed1520_start(glcd_t *lcd)
{
    uint16_t *slots = lcd->slots;
    slots[SLOT_ADC] = SED1520_ADC;
    slots[SLOT_SCROLL] = SED1520_START_LINE;
    slots[SLOT_SLEEP] = SED1520_STATIC_DRIVE;
    slots[SLOT_DISPLAY] = SED1520_DISPLAY | SED1520_ON;
    slots[SLOT_REPAINT] = GLCD_ENTRY_REPAINT | (SED1520_PAGES - 1);
    glcd_run(lcd, start_up, TO_QUEUE);
}
