/* What raw access, reading back and read-modify-write share. */
#ifndef GLCD_DRIVER_RAW_H
#define GLCD_DRIVER_RAW_H

#include "script.h"

enum raw_use {
    RAW_READS = 1,
    RAW_WRITES = 2
};

/* Checks that these uses are allowed, and keeps the bus for the queue until glcd_begin(). */
glcd_result_t glcd_raw_begin(glcd_t *lcd, uint32_t chip, uint32_t uses);

/* `flags` is the entry's RS and E2. */
uint8_t glcd_raw_read_byte(glcd_t *lcd, uint32_t flags);

/* Addresses the frame's column x in a page. Returns the E2 flag of the chip that has it. */
uint32_t glcd_sed1520_address(glcd_t *lcd, uint32_t page, uint32_t x);

#endif
