// Terms as Verilog text. The operands of an operator always have the same width, so Verilog's
// rules for widening never come into play.
#ifndef C2V_EXPRESSION_H
#define C2V_EXPRESSION_H

#include "hls/c2v/scope.h"

// What the module has to declare because of the expressions written so far.
struct leftovers {
    GPtrArray *temporaries; // of terms: the variables of the always block
    GPtrArray *unused;      // of strings: the parts of signals and wires that nothing reads
};

// The text of a term. Its shared and long parts are named, and written to their scopes first.
const char *expression_of(struct leftovers *leftovers, struct term *term);

// Adds to `leftovers->unused` the parts of a signal that are not live.
void note_unused(struct leftovers *leftovers, const char *name, Vector value);

// "[7:0] " for eight bits, and nothing for one.
const char *range_text(uint32_t width);

// "name[5:2]", "name[2]", or the name alone if the part is the whole.
const char *part_text(const char *name, uint32_t whole, uint32_t first, uint32_t width);

#endif
