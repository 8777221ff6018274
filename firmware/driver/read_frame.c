#include "glcd_raw.h"
#include "raw.h"
#include "sed1520.h"
#include "st7920.h"

static void read_st7920(glcd_t *lcd, uint8_t *pixels)
{
    const uint32_t row_bytes = lcd->frame.width / 8u;
    const uint32_t origin = glcd_await(lcd, GLCD_STATUS_BUSY) >> GLCD_STATUS_ORIGIN_SHIFT;

    glcd_emit(lcd, ST7920_EXTENDED, TO_QUEUE);
    for (uint32_t y = 0; y < lcd->frame.height; y++) {
        const uint32_t row = (origin + y % ST7920_PAGE_ROWS) & GLCD_STATUS_ORIGIN_MASK;
        glcd_emit(lcd, ST7920_GDRAM_ADDRESS | row, TO_QUEUE);
        glcd_emit(lcd, ST7920_GDRAM_ADDRESS | (y < ST7920_PAGE_ROWS ? 0 : row_bytes / 2), TO_QUEUE);
        glcd_raw_read_byte(lcd, GLCD_ENTRY_RS); /* the dummy */
        for (uint32_t i = 0; i < row_bytes; i++) {
            *pixels++ = glcd_raw_read_byte(lcd, GLCD_ENTRY_RS);
        }
    }
}

static void read_sed1520(glcd_t *lcd, uint8_t *pixels)
{
    const uint32_t width = lcd->frame.width;
    const uint32_t row_bytes = (width + 7) / 8;
    uint32_t flags = 0;

    for (uint32_t page = 0; page < SED1520_PAGES; page++, pixels += 8 * row_bytes) {
        for (uint32_t x = 0; x < width; x++) {
            if (x == 0 || x == width / 2) {
                flags = glcd_sed1520_address(lcd, page, x) | GLCD_ENTRY_RS;
                glcd_raw_read_byte(lcd, flags); /* the dummy */
            }
            uint32_t dots = glcd_raw_read_byte(lcd, flags);
            uint8_t *byte = &pixels[x / 8];
            for (uint32_t y = 0; y < 8; y++, dots >>= 1, byte += row_bytes) {
                *byte = (uint8_t)((x % 8 == 0 ? 0u : *byte) | (dots & 1u) << (7 - x % 8));
            }
        }
    }
}

glcd_result_t glcd_read_frame(glcd_t *lcd, uint8_t *pixels)
{
    const glcd_result_t result =
        pixels == NULL ? GLCD_ERROR_ARGUMENT : glcd_raw_begin(lcd, 0, RAW_READS);
    if (result != GLCD_OK) {
        return result;
    }
    if (lcd->sed1520) {
        read_sed1520(lcd, pixels);
    } else {
        read_st7920(lcd, pixels);
    }
    glcd_begin(lcd);
    return glcd_end(lcd);
}
