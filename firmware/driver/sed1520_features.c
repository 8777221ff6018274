#include "glcd_sed1520.h"
#include "raw.h"
#include "sed1520.h"

static glcd_result_t check_chip(const glcd_t *lcd)
{
    const glcd_result_t result = glcd_check_handle(lcd);
    return result == GLCD_OK && !lcd->sed1520 ? GLCD_ERROR_WRONG_CHIP : result;
}

uint32_t glcd_sed1520_address(glcd_t *lcd, uint32_t page, uint32_t x)
{
    const uint32_t half = lcd->frame.width / 2u;
    const uint32_t chip = (x >= half) != lcd->mirrored ? GLCD_ENTRY_E2 : 0;
    const uint32_t column = glcd_sed1520_first_column(lcd) + (x >= half ? x - half : x);
    glcd_emit(lcd, chip | SED1520_PAGE | page, TO_QUEUE);
    glcd_emit(lcd, chip | SED1520_COLUMN | column, TO_QUEUE);
    return chip;
}

glcd_result_t glcd_sed1520_set_start_line(glcd_t *lcd, uint32_t line)
{
    const glcd_result_t result = line >= 8 * SED1520_PAGES ? GLCD_ERROR_ARGUMENT : check_chip(lcd);
    if (result != GLCD_OK) {
        return result;
    }
    glcd_begin(lcd);
    lcd->slots[SLOT_SCROLL] = (uint16_t)(SED1520_START_LINE | line);
    glcd_sed1520_send_modes(lcd);
    return glcd_end(lcd);
}

glcd_result_t glcd_sed1520_set_mirror(glcd_t *lcd, bool mirrored)
{
    const glcd_result_t result = check_chip(lcd);
    if (result != GLCD_OK) {
        return result;
    }
    glcd_begin(lcd);
    lcd->mirrored = mirrored;
    lcd->slots[SLOT_ADC] = SED1520_ADC | (mirrored ? SED1520_ON : 0);

    /* The geometry changes while the queue keeps the bus, so never in the middle of a page. */
    glcd_await(lcd, GLCD_STATUS_BUSY);
    glcd_emit(lcd, GLCD_ENTRY_NOTHING, TO_QUEUE);
    glcd_await(lcd, GLCD_STATUS_BUSY);
    glcd_io_write(lcd->base, GLCD_REG_GEOMETRY,
                  glcd_sed1520_geometry(lcd) | (mirrored ? GLCD_GEOMETRY_SWAP_CHIPS : 0) |
                      glcd_sed1520_first_column(lcd) << GLCD_GEOMETRY_COLUMN_SHIFT);
    glcd_present_whole(lcd);
    glcd_sed1520_send_modes(lcd);
    return glcd_end(lcd);
}

/* Within one chip. */
static void modify_run(glcd_t *lcd, uint32_t page, uint32_t x, uint32_t end, uint8_t keep,
                       uint8_t toggle)
{
    const uint32_t chip = glcd_sed1520_address(lcd, page, x);
    glcd_emit(lcd, chip | SED1520_MODIFY, TO_QUEUE);
    for (; x < end; x++) {
        glcd_raw_read_byte(lcd, chip | GLCD_ENTRY_RS); /* the dummy */
        const uint32_t old = glcd_raw_read_byte(lcd, chip | GLCD_ENTRY_RS);
        glcd_emit(lcd, chip | GLCD_ENTRY_RS | ((old & keep) ^ toggle), TO_QUEUE);
    }
    glcd_emit(lcd, chip | SED1520_END_MODIFY, TO_QUEUE);
}

glcd_result_t glcd_sed1520_modify(glcd_t *lcd, uint32_t page, uint32_t x, uint32_t count,
                                  uint8_t keep, uint8_t toggle)
{
    glcd_result_t result = check_chip(lcd);
    if (result != GLCD_OK) {
        return result;
    }
    const uint32_t width = lcd->frame.width;
    if (page >= SED1520_PAGES || x > width || count > width - x) {
        return GLCD_ERROR_ARGUMENT;
    }
    result = glcd_raw_begin(lcd, 0, RAW_READS | RAW_WRITES);
    if (result != GLCD_OK) {
        return result;
    }
    const uint32_t end = x + count;
    while (x < end) {
        const uint32_t run_end = x < width / 2 && end > width / 2 ? width / 2 : end;
        modify_run(lcd, page, x, run_end, keep, toggle);
        x = run_end;
    }
    return glcd_end(lcd);
}
