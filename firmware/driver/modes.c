/* Settings that both chips have. */
#include "healing.h"
#include "sed1520.h"
#include "st7920.h"

glcd_result_t glcd_set_healing(glcd_t *lcd, uint32_t percent)
{
    const glcd_result_t result =
        percent > GLCD_HEALING_MAX_PERCENT ? GLCD_ERROR_ARGUMENT : glcd_begin(lcd);
    if (result != GLCD_OK) {
        return result;
    }
    if (percent != 0) {
        if (!glcd_is_built(lcd, GLCD_FEATURE_LISTS)) {
            return GLCD_ERROR_NOT_BUILT;
        }
        glcd_write_healing_share(lcd, percent);
    }
    glcd_set_control(lcd, GLCD_CONTROL_HEAL, percent != 0 ? GLCD_CONTROL_HEAL : 0);
    return glcd_end(lcd);
}

glcd_result_t glcd_set_backlight(glcd_t *lcd, uint8_t level)
{
    const glcd_result_t result = glcd_check_handle(lcd);
    if (result != GLCD_OK) {
        return result;
    }
    glcd_io_write(lcd->base, GLCD_REG_BACKLIGHT, level);
    return glcd_is_built(lcd, GLCD_FEATURE_BACKLIGHT) ? GLCD_OK : GLCD_ERROR_NOT_BUILT;
}

static void end_standby(glcd_t *lcd)
{
    glcd_emit(lcd, ST7920_EXTENDED | LAST, TO_QUEUE);
}

static void set_st7920_power(glcd_t *lcd, glcd_power_t power)
{
    uint16_t *display = &lcd->slots[SLOT_DISPLAY];
    *display = (uint16_t)((*display & ~ST7920_DISPLAY_ON) |
                          (power == GLCD_POWER_BLANK ? 0 : ST7920_DISPLAY_ON));
    lcd->slots[SLOT_SLEEP] = power == GLCD_POWER_SLEEP ? ST7920_SLEEP : ST7920_WAKE;
    glcd_st7920_send_modes(lcd);
    if (power == GLCD_POWER_STANDBY) {
        /* Any instruction ends standby, so it comes last and keeps the bus. */
        glcd_await(lcd, GLCD_STATUS_BUSY);
        glcd_emit(lcd, ST7920_STANDBY, TO_QUEUE);
        lcd->ready = false;
        lcd->resume = end_standby;
    }
}

static void set_sed1520_power(glcd_t *lcd, glcd_power_t power)
{
    /* Static drive lights every dot unless the display is off first. */
    if (power == GLCD_POWER_SLEEP) {
        lcd->slots[SLOT_DISPLAY] = SED1520_DISPLAY;
        glcd_sed1520_send_modes(lcd);
        lcd->slots[SLOT_SLEEP] = SED1520_STATIC_DRIVE | SED1520_ON;
    } else {
        lcd->slots[SLOT_SLEEP] = SED1520_STATIC_DRIVE;
        lcd->slots[SLOT_DISPLAY] = SED1520_DISPLAY | (power == GLCD_POWER_ON ? SED1520_ON : 0);
    }
    glcd_sed1520_send_modes(lcd);
}

glcd_result_t glcd_set_power(glcd_t *lcd, glcd_power_t power)
{
    const glcd_result_t result =
        (uint32_t)power > GLCD_POWER_SLEEP ? GLCD_ERROR_ARGUMENT : glcd_begin(lcd);
    if (result != GLCD_OK) {
        return result;
    }
    if (!lcd->sed1520) {
        set_st7920_power(lcd, power);
    } else if (power == GLCD_POWER_STANDBY) {
        return GLCD_ERROR_WRONG_CHIP;
    } else {
        set_sed1520_power(lcd, power);
    }
    return glcd_end(lcd);
}
