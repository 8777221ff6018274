#include "script.h"

_Static_assert(SLOT_COUNT <= sizeof((glcd_t *)0)->slots / sizeof(uint16_t), "glcd_t lacks slots");

uint32_t glcd_await(glcd_t *lcd, uint32_t bits)
{
    for (uint32_t left = lcd->patience;; left--) {
        const uint32_t status = glcd_io_read(lcd->base, GLCD_REG_STATUS);
        if ((status & bits) == 0 || lcd->failure != GLCD_OK) {
            return status;
        }
        if (left == 0) {
            lcd->failure = GLCD_ERROR_TIMEOUT;
        }
    }
}

void glcd_emit(glcd_t *lcd, uint32_t step, uint32_t sinks)
{
    if ((step & SLOT_KIND) == SLOT_KIND) {
        step = (step & ~SLOT(SLOT_MASK)) | lcd->slots[step >> SLOT_SHIFT & SLOT_MASK];
    }
    if ((step & SLOT_KIND) == GLCD_ENTRY_DELAY) {
        const uint32_t time = step & GLCD_ENTRY_DELAY_MASK;
        step += glcd_ticks(lcd, time) - time;
    }
    step ^= LAST;

    if ((sinks & TO_LIST) != 0) {
        glcd_io_write(lcd->base, GLCD_LIST_OFFSET + 4 * lcd->list_at++, step);
    }
    if ((sinks & TO_QUEUE) != 0) {
        glcd_await(lcd, GLCD_STATUS_QUEUE_FULL);
        glcd_io_write(lcd->base, GLCD_REG_QUEUE, step);
    }
}

void glcd_run(glcd_t *lcd, const uint16_t *script, uint32_t sinks)
{
    while (*script != 0) {
        glcd_emit(lcd, *script++, sinks);
    }
}

glcd_result_t glcd_begin(glcd_t *lcd)
{
    const glcd_result_t result = glcd_check_handle(lcd);
    if (result == GLCD_OK && !lcd->ready) {
        lcd->ready = true;
        lcd->resume(lcd);
    }
    return result;
}

glcd_result_t glcd_end(glcd_t *lcd)
{
    const glcd_result_t failure = lcd->failure;
    lcd->failure = GLCD_OK;
    if ((glcd_io_read(lcd->base, GLCD_REG_STATUS) & GLCD_STATUS_PANEL_STUCK) != 0) {
        return GLCD_ERROR_PANEL_STUCK;
    }
    return failure;
}

void glcd_run_modes(glcd_t *lcd, const uint16_t *modes)
{
    static const uint16_t ending[] = {SLOT(SLOT_REPAINT) | LAST, GLCD_ENTRY_RESTART, 0};
    glcd_run(lcd, modes, TO_BOTH);
    glcd_run(lcd, ending, TO_LIST);
}
