// Terms as Verilog text. The operands of an operator always have the same width, so Verilog's
// rules for widening never come into play.
#ifndef C2V_EXPRESSION_H
#define C2V_EXPRESSION_H

#include "hls/c2v/terms.h"

// Where the declarations go of the wires that shared or long terms are given.
struct wires {
    GString *text;
    GPtrArray *unused; // of strings: the parts of signals and wires that nothing reads
};

// The text of a term. Wires that it needs are declared first.
const char *expression_of(struct wires *wires, struct term *term);

// Adds to `wires->unused` the parts of a signal that are not live.
void note_unused(struct wires *wires, const char *name, Vector value);

// "[7:0] " for eight bits, and nothing for one.
const char *range_text(uint32_t width);

// "name[5:2]", "name[2]", or the name alone if the part is the whole.
const char *part_text(const char *name, uint32_t whole, uint32_t first, uint32_t width);

// Ends a line, with a comment that gives the location if it is known.
void end_line(GString *text, struct location location);

#endif
