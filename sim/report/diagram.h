/* Timing diagrams in SVG. Edges are spaced for reading, not to scale; the figures are true. */
#ifndef SIM_REPORT_DIAGRAM_H
#define SIM_REPORT_DIAGRAM_H

#include "sim/report/outcome.h"
#include "sim/report/trace.h"

/* Each writes a whole file, which says so if the run had no transfer or no violation. */
void diagram_write_transfer(FILE *file, const struct outcome *outcome, const struct trace *trace);
void diagram_write_violation(FILE *file, const struct outcome *outcome, const struct trace *trace);

#endif
