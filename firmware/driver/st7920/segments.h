/* Character RAM is sent and healed in segments: eight of DDRAM, then eight of CGRAM. Their jobs
 * open the healing list. */
#ifndef GLCD_DRIVER_ST7920_SEGMENTS_H
#define GLCD_DRIVER_ST7920_SEGMENTS_H

#include "instructions.h"

#define SEGMENT_BYTES   16u
#define SEGMENT_ENTRIES (SEGMENT_BYTES + 3u)
#define DDRAM_SEGMENTS  8u
#define SEGMENT_COUNT   16u

/* Has healing keep all of character RAM blank. */
void glcd_st7920_blank_segments(glcd_t *lcd);

/* Sends a segment's bytes, and has healing restate them. */
void glcd_st7920_send_segment(glcd_t *lcd, uint32_t segment, const uint8_t bytes[SEGMENT_BYTES]);

#endif
