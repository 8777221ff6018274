#include "segments.h"

#include <string.h>

static void put_segment(glcd_t *lcd, uint32_t segment, const uint8_t *bytes, bool sends)
{
    const entry_t ram = segment < DDRAM_SEGMENTS ? ST7920_DDRAM_ADDRESS : ST7920_CGRAM_ADDRESS;
    entry_t job[SEGMENT_ENTRIES];
    job[0] = basic_set(lcd);
    job[1] = ram | segment % DDRAM_SEGMENTS * (SEGMENT_BYTES / 2);
    for (uint32_t at = 0; at < SEGMENT_BYTES; at++) {
        job[2 + at] = GLCD_ENTRY_RS | bytes[at];
    }
    job[SEGMENT_ENTRIES - 1] = extended_set(lcd);

    STORE_JOB(lcd, segment * SEGMENT_ENTRIES, job);
    if (sends) {
        QUEUE_JOB(lcd, job);
    }
}

void glcd_st7920_blank_segments(glcd_t *lcd)
{
    for (uint32_t segment = 0; segment < SEGMENT_COUNT; segment++) {
        uint8_t blank[SEGMENT_BYTES];
        memset(blank, segment < DDRAM_SEGMENTS ? ' ' : 0, sizeof blank);
        put_segment(lcd, segment, blank, false);
    }
}

void glcd_st7920_send_segment(glcd_t *lcd, uint32_t segment, const uint8_t bytes[SEGMENT_BYTES])
{
    put_segment(lcd, segment, bytes, true);
    /* With page flipping the hidden half of DDRAM is shown in turn, so it repeats the first. */
    if (lcd->update == GLCD_UPDATE_TEAR_FREE && segment < DDRAM_SEGMENTS / 2) {
        put_segment(lcd, segment + DDRAM_SEGMENTS / 2, bytes, true);
    }
}
