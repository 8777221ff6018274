/* The ST7920's instructions, and the scripts made of them.
 * Between jobs the chip rests in the extended set with graphics on and SR clear, so a frame needs
 * no instruction but addresses. Every script leaves it so. */
#ifndef GLCD_ST7920_H
#define GLCD_ST7920_H

#include "script.h"

#define ST7920_FUNCTION_SET 0x20u
#define ST7920_DL           0x10u
#define ST7920_RE           0x04u
#define ST7920_G            0x02u
#define ST7920_BASIC        (SLOT(SLOT_FUNCTION) | ST7920_G)
#define ST7920_EXTENDED     (SLOT(SLOT_FUNCTION) | ST7920_RE | ST7920_G)

#define ST7920_CLEAR         0x01u
#define ST7920_HOME          0x02u
#define ST7920_ENTRY_MODE    0x06u /* count up, no shift */
#define ST7920_DISPLAY       0x08u
#define ST7920_DISPLAY_ON    0x04u
#define ST7920_CGRAM_ADDRESS 0x40u
#define ST7920_DDRAM_ADDRESS 0x80u

#define ST7920_STANDBY        0x01u
#define ST7920_SELECT_RAM     0x02u
#define ST7920_SELECT_SCROLL  0x03u
#define ST7920_REVERSE        0x04u
#define ST7920_SLEEP          0x08u
#define ST7920_WAKE           0x0Cu
#define ST7920_SCROLL_ADDRESS 0x40u
#define ST7920_ICON_ADDRESS   0x40u
#define ST7920_GDRAM_ADDRESS  0x80u

#define ST7920_PAGE_ROWS 32u

/* Character RAM is sent and healed in segments: eight of DDRAM, then eight of CGRAM. */
#define SEGMENT_BYTES   16u
#define SEGMENT_ENTRIES (SEGMENT_BYTES + 3u)
#define DDRAM_SEGMENTS  8u
#define SEGMENT_COUNT   16u

/* Fills the slots and the lists, and queues the start-up flow, which leaves the display off. */
void glcd_st7920_start(glcd_t *lcd);

/* Sends the modes as the slots have them, and has healing restate them. */
void glcd_st7920_send_modes(glcd_t *lcd);

/* Puts the address counter back at the cursor if one shows, now and after every later job. */
void glcd_st7920_park(glcd_t *lcd);

/* Sends bytes[(first + i) & wrap] for each i of a segment, and has healing restate them. */
void glcd_st7920_send_segment(glcd_t *lcd, uint32_t segment, const uint8_t *bytes, uint32_t first,
                              uint32_t wrap, uint32_t sinks);

#endif
