/* How much of the bus healing gets. */
#ifndef GLCD_HEALING_H
#define GLCD_HEALING_H

#include "script.h"

/* With nothing to draw, a slice follows this long after the last. Two rounds of the longest list
 * then take under 2 s, and an upset needs two at most: one to reach the modes, one to repaint. */
#define HEALING_REST_100US 40u

/* The bytes of an average slice. */
#define ST7920_SLICE_BYTES  18u
#define SED1520_SLICE_BYTES 92u

static inline void glcd_write_healing_share(const glcd_t *lcd, uint32_t percent)
{
    const uint32_t spacing = lcd->sed1520 ? SED1520_SLICE_BYTES * (100 - percent) / percent
                                          : ST7920_SLICE_BYTES * (100 - percent) / percent;
    glcd_io_write(lcd->base, GLCD_REG_HEALING,
                  spacing << GLCD_HEALING_SPACING_SHIFT | glcd_ticks(lcd, HEALING_REST_100US)
                                                              << GLCD_HEALING_REST_SHIFT);
}

#endif
