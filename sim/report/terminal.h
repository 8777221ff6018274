/* The glass, and coloured text, on a terminal. */
#ifndef SIM_REPORT_TERMINAL_H
#define SIM_REPORT_TERMINAL_H

#include <stdio.h>

#include "sim/report/look.h"

struct terminal {
    FILE *file;
    bool colour;      /* it is a terminal, and neither NO_COLOR nor TERM=dumb forbids colour */
    unsigned columns; /* 0 if it is not a terminal */
};

struct terminal terminal_of(FILE *file);

/* Draws the framed glass in UTF-8: with half blocks, or with Braille patterns where the terminal
 * is too narrow for those. Returns the number of lines, so that a live view can draw over them. */
unsigned terminal_draw_glass(const struct terminal *terminal, const glcd_model_glass *glass,
                             enum look_colour colour);

enum ink {
    INK_PLAIN,
    INK_BOLD,
    INK_GOOD,
    INK_DOUBTFUL,
    INK_BAD,
};

/* The escape sequence that changes to an ink, or "" where there is no colour. */
const char *terminal_ink(const struct terminal *terminal, enum ink ink);

/* Prints `label` and `text` as an indented paragraph, broken between words. */
void terminal_paragraph(const struct terminal *terminal, const char *label, const char *text);

#endif
