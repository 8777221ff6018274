#include "sed1520.h"

static const uint16_t start_up[] = {
    SED1520_DISPLAY,
    SED1520_END_MODIFY,
    SED1520_RESET | LAST,
    0,
};

static const uint16_t modes[] = {
    SED1520_END_MODIFY,
    SED1520_DUTY_32,
    SLOT(SLOT_ADC),
    SLOT(SLOT_SCROLL),
    SLOT(SLOT_SLEEP),
    SLOT(SLOT_DISPLAY) | LAST,
    0,
};

static void run_on_both_chips(glcd_t *lcd, const uint16_t *script, uint32_t sinks)
{
    for (; *script != 0; script++) {
        glcd_emit(lcd, *script & ~LAST, sinks);
        glcd_emit(lcd, *script | GLCD_ENTRY_E2, sinks);
    }
}

void glcd_sed1520_send_modes(glcd_t *lcd)
{
    lcd->list_at = GLCD_LIST_HEAL_AT;
    run_on_both_chips(lcd, modes, TO_BOTH);
    glcd_end_healing_list(lcd);
}

void glcd_sed1520_start(glcd_t *lcd)
{
    uint16_t *slots = lcd->slots;
    slots[SLOT_ADC] = SED1520_ADC;
    slots[SLOT_SCROLL] = SED1520_START_LINE;
    slots[SLOT_SLEEP] = SED1520_STATIC_DRIVE;
    slots[SLOT_DISPLAY] = SED1520_DISPLAY | SED1520_ON;
    slots[SLOT_REPAINT] = GLCD_ENTRY_REPAINT | (SED1520_PAGES - 1);

    run_on_both_chips(lcd, start_up, TO_QUEUE);
    glcd_emit(lcd, WAIT_100US(10) | LAST, TO_QUEUE);
}
