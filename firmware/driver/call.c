#include "call.h"

glcd_result_t glcd_begin(glcd_t *lcd)
{
    const glcd_result_t result = glcd_check_handle(lcd);
    if (result == GLCD_OK && !lcd->ready) {
        lcd->resume(lcd);
        lcd->ready = true;
    }
    return result;
}

glcd_result_t glcd_end(glcd_t *lcd)
{
    const glcd_result_t failure = lcd->failure;
    lcd->failure = GLCD_OK;
    const bool stuck = (glcd_io_read(lcd->base, GLCD_REG_STATUS) & GLCD_STATUS_PANEL_STUCK) != 0;
    return stuck ? GLCD_ERROR_PANEL_STUCK : failure;
}

uint32_t glcd_await(glcd_t *lcd, uint32_t bits)
{
    for (uint32_t left = lcd->most_polls;; left--) {
        const uint32_t status = glcd_io_read(lcd->base, GLCD_REG_STATUS);
        if ((status & bits) == 0 || lcd->failure != GLCD_OK) {
            return status;
        }
        if (left == 0) {
            lcd->failure = GLCD_ERROR_TIMEOUT;
        }
    }
}

glcd_result_t glcd_poll(glcd_t *lcd)
{
    glcd_result_t result = glcd_check_handle(lcd);
    if (result != GLCD_OK) {
        return result;
    }
    const bool busy = (glcd_io_read(lcd->base, GLCD_REG_STATUS) & GLCD_STATUS_BUSY) != 0;
    if (busy && lcd->failure == GLCD_OK) {
        return GLCD_PENDING;
    }
    result = glcd_end(lcd);
    if (result == GLCD_ERROR_PANEL_STUCK) { /* has the engine try the busy flag again */
        glcd_io_write(lcd->base, GLCD_REG_STATUS, GLCD_STATUS_PANEL_STUCK);
    }
    return result;
}

glcd_result_t glcd_wait(glcd_t *lcd)
{
    if (glcd_check_handle(lcd) == GLCD_OK) {
        glcd_await(lcd, GLCD_STATUS_BUSY);
    }
    return glcd_poll(lcd);
}
