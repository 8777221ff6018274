/* The few SVG elements that the timing diagrams use. A `style` is a list of classes: title, note,
 * label, end, middle, wave, bus, guide, and the colours good, doubtful, bad and idle. */
#ifndef SIM_REPORT_SVG_H
#define SIM_REPORT_SVG_H

#include <stdio.h>

#include "lib/error.h"

void svg_begin(FILE *file, int width, int height);
void svg_end(FILE *file);

/* The only way that text gets into the file; whatever it holds stays text. */
void svg_text(FILE *file, int x, int y, const char *style, const char *format, ...) PRINTF_LIKE(5);

/* Breaks `text` between words into lines of `columns` characters. Returns the y below them; with a
 * NULL file it only measures. */
int svg_paragraph(FILE *file, int x, int y, size_t columns, const char *text);

void svg_line(FILE *file, int x1, int y1, int x2, int y2, const char *style);

/* A dimension line, with a head at each end where there is room for them. */
void svg_arrow(FILE *file, int left, int right, int y, const char *colour);

#endif
