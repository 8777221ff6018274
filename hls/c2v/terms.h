// Phase 6: gathers the live bits of the netlist back into word-wide expressions, which people
// can read and simulators run quickly.
#ifndef C2V_TERMS_H
#define C2V_TERMS_H

#include "hls/c2v/logic.h"

#include <glib.h>

enum term_kind {
    TERM_CONSTANT,
    TERM_SIGNAL,
    TERM_SLICE,  // of its operand, from bit `first`
    TERM_REPEAT, // its one-bit operand
    TERM_JOIN,   // its operands, lowest first
    TERM_NOT,
    TERM_MUX, // select, if one, if zero
    TERM_AND,
    TERM_OR,
    TERM_XOR,
    TERM_ADD,
    TERM_SUBTRACT,
    TERM_EQUAL,
    TERM_LESS,
};

struct term {
    enum term_kind kind;
    Vector value;
    GPtrArray *operands;
    uint32_t first;
    uint32_t uses;
    struct scope *scope;
    const char *name; // of a signal, or of the wire that the term has been given
};

// Marks what `root` depends on. Every root is marked before the first term is made, because an
// adder is only as wide as its highest live bit.
void mark_live(Vector root);
bool is_live(Bit bit);

// The expression for a vector; equal vectors have the same one. Each call counts as a use of it.
struct term *term_of(Vector vector);

// The source line that made the newest of the term's bits; unknown for mere wiring.
struct location location_of(const struct term *term);

#endif
