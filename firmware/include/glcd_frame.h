/* The one picture layout that the engine, the driver and the drawing calls share. */
#ifndef GLCD_FRAME_H
#define GLCD_FRAME_H

#include <stdint.h>

/* Row-major, one bit a dot, leftmost dot in the top bit, 1 = dark: the layout of PBM. */
typedef struct {
    uint8_t *pixels;
    uint16_t width;  /* dots */
    uint16_t height; /* dots */
    uint16_t stride; /* bytes from one row to the next, at least (width + 7) / 8 */
} glcd_frame_t;

/* No panel's frame is larger, whatever its stride. */
#define GLCD_FRAME_MAX_BYTES 1024

#endif
