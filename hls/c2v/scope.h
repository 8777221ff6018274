// The places where a shared value can be worked out: the module, or a branch of its always block.
// Each value goes in the innermost one that encloses all its uses, so that a simulator works it
// out only in the cycles that need it.
#ifndef C2V_SCOPE_H
#define C2V_SCOPE_H

#include "hls/c2v/terms.h"

struct scope {
    struct scope *outer; // NULL for the module
    uint32_t depth;
    GString *text; // its lines so far, not indented
    uint32_t statements;
};

struct scope *scope_new(struct scope *outer);

// Records that `term`, and so all that it is made of, is needed in `scope`.
void scope_use(struct scope *scope, struct term *term);

// Adds a statement, with a comment that gives the location if it is known.
void scope_add(struct scope *scope, struct location location, const char *format, ...)
    PRINTF_LIKE(3);

// Appends the lines of `scope` to `text`, one level further in.
void append_indented(GString *text, const struct scope *scope);

// Ends a line, with a comment that gives the location if it is known.
void end_line(GString *text, struct location location);

#endif
