#include "raw.h"

#include "glcd_raw.h"
#include "st7920.h"

static void end_raw_access(glcd_t *lcd)
{
    static const uint16_t back_to_rest[] = {ST7920_EXTENDED, ST7920_EXTENDED,
                                            ST7920_SELECT_RAM | LAST, 0};
    if (lcd->sed1520) {
        glcd_emit(lcd, GLCD_ENTRY_NOTHING | LAST, TO_QUEUE);
    } else {
        glcd_run(lcd, back_to_rest, TO_QUEUE);
        glcd_st7920_park(lcd);
    }
}

static glcd_result_t check_use(const glcd_t *lcd, uint32_t chip, uint32_t uses)
{
    const glcd_result_t result = glcd_check_handle(lcd);
    if (result != GLCD_OK) {
        return result;
    }
    if (chip > (lcd->sed1520 ? 1u : 0u)) {
        return GLCD_ERROR_ARGUMENT;
    }
    if ((uses & RAW_READS) == 0) {
        return GLCD_OK;
    }
    if ((lcd->control & GLCD_CONTROL_SERIAL) != 0) {
        return GLCD_ERROR_NEEDS_PARALLEL;
    }
    return (lcd->control & GLCD_CONTROL_ALLOW_READS) != 0 ? GLCD_OK : GLCD_ERROR_READS_OFF;
}

glcd_result_t glcd_raw_begin(glcd_t *lcd, uint32_t chip, uint32_t uses)
{
    const glcd_result_t result = check_use(lcd, chip, uses);
    if (result != GLCD_OK) {
        return result;
    }
    if (lcd->ready || lcd->resume != end_raw_access) {
        glcd_await(lcd, GLCD_STATUS_BUSY);
        glcd_emit(lcd, lcd->sed1520 ? GLCD_ENTRY_NOTHING : ST7920_BASIC, TO_QUEUE);
        lcd->ready = false;
        lcd->resume = end_raw_access;
    }
    if ((uses & RAW_WRITES) != 0) {
        lcd->stale = true;
        glcd_set_control(lcd, GLCD_CONTROL_HEAL, 0);
    }
    return GLCD_OK;
}

uint8_t glcd_raw_read_byte(glcd_t *lcd, uint32_t flags)
{
    glcd_emit(lcd, GLCD_ENTRY_READ | flags, TO_QUEUE);
    return (uint8_t)(glcd_await(lcd, GLCD_STATUS_BUSY) >> GLCD_STATUS_DATA_SHIFT);
}

static uint32_t chip_flag(uint32_t chip)
{
    return chip != 0 ? GLCD_ENTRY_E2 : 0;
}

glcd_result_t glcd_raw_command(glcd_t *lcd, uint32_t chip, uint8_t command)
{
    const glcd_result_t result = glcd_raw_begin(lcd, chip, RAW_WRITES);
    if (result != GLCD_OK) {
        return result;
    }
    glcd_emit(lcd, chip_flag(chip) | command, TO_QUEUE);
    if (!lcd->sed1520 && command == ST7920_CLEAR) {
        glcd_emit(lcd, SLOT(SLOT_CLEAR_WAIT), TO_QUEUE);
    } else if (!lcd->sed1520 && (command & ~1u) == ST7920_HOME) {
        glcd_emit(lcd, SLOT(SLOT_HOME_WAIT), TO_QUEUE);
    }
    return glcd_end(lcd);
}

glcd_result_t glcd_raw_write(glcd_t *lcd, uint32_t chip, const uint8_t *data, size_t count)
{
    const glcd_result_t result =
        data == NULL ? GLCD_ERROR_ARGUMENT : glcd_raw_begin(lcd, chip, RAW_WRITES);
    if (result != GLCD_OK) {
        return result;
    }
    for (size_t i = 0; i < count; i++) {
        glcd_emit(lcd, chip_flag(chip) | GLCD_ENTRY_RS | data[i], TO_QUEUE);
    }
    return glcd_end(lcd);
}

static glcd_result_t read_bytes(glcd_t *lcd, uint32_t chip, uint32_t rs, uint8_t *data,
                                size_t count)
{
    const glcd_result_t result =
        data == NULL ? GLCD_ERROR_ARGUMENT : glcd_raw_begin(lcd, chip, RAW_READS);
    if (result != GLCD_OK) {
        return result;
    }
    for (size_t i = 0; i < count; i++) {
        data[i] = glcd_raw_read_byte(lcd, chip_flag(chip) | rs);
    }
    return glcd_end(lcd);
}

glcd_result_t glcd_raw_read_status(glcd_t *lcd, uint32_t chip, uint8_t *status)
{
    return read_bytes(lcd, chip, 0, status, 1);
}

glcd_result_t glcd_raw_read(glcd_t *lcd, uint32_t chip, uint8_t *data, size_t count)
{
    return read_bytes(lcd, chip, GLCD_ENTRY_RS, data, count);
}
