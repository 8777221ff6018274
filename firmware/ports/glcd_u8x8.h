/* Makes a panel a display of u8x8, the text-only layer of the u8g2 library. See docs/drawing.md. */
#ifndef GLCD_U8X8_H
#define GLCD_U8X8_H

#include <string.h>
#include <u8x8.h>

#include "glcd.h"
#include "glcd_load.h"

/* Must outlive the display. Read `result`; the other fields are the port's own. */
typedef struct {
    u8x8_display_info_t info; /* first, so that the display's pointer to it leads here */
    glcd_t *lcd;
    glcd_tiles_t tiles;
    glcd_result_t result; /* of the last driver call, which the library has no way to report */
} glcd_u8x8_t;

static inline uint8_t glcd_u8x8_handle(u8x8_t *u8x8, uint8_t message, uint8_t value, void *data)
{
    glcd_u8x8_t *port = (glcd_u8x8_t *)u8x8->display_info;
    const u8x8_tile_t *tile = (const u8x8_tile_t *)data;
    switch (message) {
    case U8X8_MSG_DISPLAY_INIT: /* glcd_init() has done it */
        break;
    case U8X8_MSG_DISPLAY_DRAW_TILE:
        if (glcd_load_tiles(&port->tiles, tile->x_pos, tile->y_pos, tile->cnt, value,
                            tile->tile_ptr)) {
            port->result = glcd_present(port->lcd);
        }
        break;
    case U8X8_MSG_DISPLAY_REFRESH:
        if (port->tiles.rows_held != 0) {
            port->tiles.rows_held = 0;
            port->result = glcd_present(port->lcd);
        }
        break;
    case U8X8_MSG_DISPLAY_SET_POWER_SAVE:
        port->result = glcd_set_power(port->lcd, value != 0 ? GLCD_POWER_BLANK : GLCD_POWER_ON);
        break;
    case U8X8_MSG_DISPLAY_SET_FLIP_MODE:
        glcd_gfx_set_rotation(&port->tiles.gfx, value != 0 ? GLCD_ROTATE_180 : GLCD_ROTATE_0);
        break;
    default: /* contrast, which these panels take from a potentiometer */
        return 0;
    }
    return port->result == GLCD_OK;
}

/* Takes the place of u8x8_Setup(). `lcd` must have been through glcd_init(). */
static inline glcd_result_t glcd_u8x8_setup(u8x8_t *u8x8, glcd_u8x8_t *port, glcd_t *lcd)
{
    if (u8x8 == NULL || port == NULL || lcd == NULL || glcd_frame(lcd)->pixels == NULL) {
        return GLCD_ERROR_ARGUMENT;
    }
    const glcd_frame_t *frame = glcd_frame(lcd);
    memset(port, 0, sizeof *port);
    port->info.pixel_width = frame->width;
    port->info.pixel_height = frame->height;
    port->info.tile_width = (uint8_t)((frame->width + 7) / 8);
    port->info.tile_height = (uint8_t)((frame->height + 7) / 8);
    port->lcd = lcd;
    glcd_gfx_init(&port->tiles.gfx, frame);
    u8x8_SetupDefaults(u8x8);
    u8x8->display_cb = glcd_u8x8_handle;
    u8x8_d_helper_display_setup_memory(u8x8, &port->info);
    return GLCD_OK;
}

#endif
