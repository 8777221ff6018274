// Phase 4: proves that the call is defined for every state and every input, or refuses it.
#ifndef C2V_VERIFY_H
#define C2V_VERIFY_H

#include "hls/c2v/design.h"

// Notes that `fault`, a condition at the current source line, must never be one.
void verify_never(Bit fault, const char *what);

// Checks all that was noted, and that no output or register depends on storage that was not
// written. Afterwards their values hold no NODE_UNSET and no NODE_ADDRESS.
void verify_design(struct design *design);

#endif
