/* The ST7920's instructions. Between jobs the chip rests in the extended set, so that a frame needs
 * no instruction but addresses. Every job leaves it there. */
#ifndef GLCD_DRIVER_ST7920_INSTRUCTIONS_H
#define GLCD_DRIVER_ST7920_INSTRUCTIONS_H

#include "../jobs.h"

#define ST7920_FUNCTION_SET 0x20u
#define ST7920_DL           0x10u /* the 8-bit bus */
#define ST7920_RE           0x04u /* the extended set */
#define ST7920_G            0x02u /* graphics show */
#define ST7920_UNUSED_BIT   0x01u /* keeps the low nibble from being 0, which may pair badly */

/* The basic set. */
#define ST7920_CLEAR         0x01u
#define ST7920_HOME          0x02u
#define ST7920_ENTRY_MODE    0x06u /* count up, no shift */
#define ST7920_DISPLAY_OFF   0x08u
#define ST7920_DISPLAY_ON    0x0Cu
#define ST7920_CGRAM_ADDRESS 0x40u
#define ST7920_DDRAM_ADDRESS 0x80u

/* The extended set. */
#define ST7920_STANDBY        0x01u
#define ST7920_SELECT_RAM     0x02u
#define ST7920_SELECT_SCROLL  0x03u
#define ST7920_REVERSE        0x04u
#define ST7920_SCROLL_ADDRESS 0x40u
#define ST7920_ICON_ADDRESS   0x40u
#define ST7920_GDRAM_ADDRESS  0x80u

/* Some chips apply their scroll address only while it is selected. */
static inline entry_t select_at_rest(const glcd_t *lcd)
{
    return lcd->update == GLCD_UPDATE_IN_PLACE ? ST7920_SELECT_RAM : ST7920_SELECT_SCROLL;
}

#endif
