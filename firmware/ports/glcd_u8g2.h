/* Makes a panel a display of the u8g2 library. See docs/drawing.md. */
#ifndef GLCD_U8G2_H
#define GLCD_U8G2_H

#include <u8g2.h>

#include "glcd_u8x8.h"

/* Takes the place of a u8g2_Setup_ call. `lcd` must have been through glcd_init(). A buffer of
 * GLCD_FRAME_MAX_BYTES gives the full-buffer mode on any panel. A smaller one gives a page mode,
 * and must hold at least one page: the panel's width, rounded up to a multiple of 8, in bytes. */
static inline glcd_result_t glcd_u8g2_setup(u8g2_t *u8g2, glcd_u8x8_t *port, glcd_t *lcd,
                                            const u8g2_cb_t *rotation, uint8_t *buffer, size_t size)
{
    if (u8g2 == NULL || lcd == NULL || rotation == NULL || buffer == NULL ||
        size / 8 < (glcd_frame(lcd)->width + 7u) / 8) {
        return GLCD_ERROR_ARGUMENT;
    }
    const glcd_result_t result = glcd_u8x8_setup(u8g2_GetU8x8(u8g2), port, lcd);
    if (result == GLCD_OK) {
        const size_t pages = size / 8 / port->info.tile_width;
        port->tiles.whole_frames = true;
        u8g2_SetupBuffer(u8g2, buffer,
                         pages < port->info.tile_height ? (uint8_t)pages : port->info.tile_height,
                         u8g2_ll_hvline_vertical_top_lsb, rotation);
    }
    return result;
}

#endif
