/* What only the SED1520 can do. Power save is glcd_set_power(). */
#ifndef GLCD_SED1520_H
#define GLCD_SED1520_H

#include "glcd.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Shows row `line`, 0 to 31, of the frame at the top; the rows above it wrap to the bottom. */
glcd_result_t glcd_sed1520_set_start_line(glcd_t *lcd, uint32_t line);

/* Mirrors the glass left to right, and presents the draw buffer. */
glcd_result_t glcd_sed1520_set_mirror(glcd_t *lcd, bool mirrored);

/* Read-modify-write in the panel's RAM: each of `count` columns from `x`, in the eight rows of
 * `page`, becomes (old & keep) ^ toggle, with the top row in bit 0. This is raw access, as
 * glcd_raw.h describes, so the next frame replaces it. */
glcd_result_t glcd_sed1520_modify(glcd_t *lcd, uint32_t page, uint32_t x, uint32_t count,
                                  uint8_t keep, uint8_t toggle);

#ifdef __cplusplus
}
#endif

#endif
