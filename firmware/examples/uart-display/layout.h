/* Word wrap. */
#ifndef UART_DISPLAY_LAYOUT_H
#define UART_DISPLAY_LAYOUT_H

#include "glcd_gfx.h"

/* Draws UTF-8 from the top left, breaking lines at spaces. False if not all of it fitted. */
bool layout_text(const glcd_gfx_t *gfx, const glcd_font_t *font, const char *utf8);

#endif
