/* Makes a panel a one-bit display of LVGL 9.2 or later. See docs/drawing.md. */
#ifndef GLCD_LVGL_H
#define GLCD_LVGL_H

#include <lvgl.h>

#include "glcd.h"
#include "glcd_load.h"

/* LVGL keeps a palette of two colours ahead of a one-bit picture. */
#define GLCD_LVGL_PALETTE_BYTES 8u

/* A buffer in which LVGL renders all of any panel at once. */
#define GLCD_LVGL_BUFFER_BYTES (GLCD_LVGL_PALETTE_BYTES + GLCD_FRAME_MAX_BYTES)

static inline void glcd_lvgl_flush(lv_display_t *display, const lv_area_t *area, uint8_t *bytes)
{
    glcd_t *lcd = (glcd_t *)lv_display_get_driver_data(display);
    const int32_t width = lv_area_get_width(area);
    glcd_gfx_t gfx;
    glcd_gfx_init(&gfx, glcd_frame(lcd));
    /* LVGL counts its quarter turns the other way round, and a 1 bit is white. */
    glcd_gfx_set_rotation(&gfx, (glcd_rotation_t)((4 - lv_display_get_rotation(display)) % 4));
    glcd_load_rows(
        &gfx, area->x1, area->y1, width, lv_area_get_height(area), bytes + GLCD_LVGL_PALETTE_BYTES,
        lv_draw_buf_width_to_stride((uint32_t)width, LV_COLOR_FORMAT_I1), GLCD_LOAD_INVERT);
    if (lv_display_flush_is_last(display)) {
        glcd_present(lcd);
    }
    lv_display_flush_ready(display);
}

/* Call it after glcd_init() and lv_init(). `buffer` is aligned to LV_DRAW_BUF_ALIGN, and holds the
 * palette and at least one row of the panel. Returns null if it does not, or if LVGL has no memory.
 */
static inline lv_display_t *glcd_lvgl_create(glcd_t *lcd, void *buffer, uint32_t size)
{
    if (lcd == NULL || glcd_frame(lcd)->pixels == NULL || buffer == NULL ||
        buffer != lv_draw_buf_align(buffer, LV_COLOR_FORMAT_I1) ||
        size < GLCD_LVGL_PALETTE_BYTES +
                   lv_draw_buf_width_to_stride(glcd_frame(lcd)->width, LV_COLOR_FORMAT_I1)) {
        return NULL;
    }
    lv_display_t *display = lv_display_create(glcd_frame(lcd)->width, glcd_frame(lcd)->height);
    if (display != NULL) {
        lv_display_set_color_format(display, LV_COLOR_FORMAT_I1);
        lv_display_set_buffers(display, buffer, NULL, size, LV_DISPLAY_RENDER_MODE_PARTIAL);
        lv_display_set_driver_data(display, lcd);
        lv_display_set_flush_cb(display, glcd_lvgl_flush);
    }
    return display;
}

#endif
