// Phase 7: the Verilog module.
#ifndef C2V_EMIT_H
#define C2V_EMIT_H

#include "hls/c2v/statements.h"

// `statements` is what plan_statements gave.
GString *emit_module(const struct design *design, const GPtrArray *statements);

#endif
