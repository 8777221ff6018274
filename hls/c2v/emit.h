// Phase 7: the Verilog module.
#ifndef C2V_EMIT_H
#define C2V_EMIT_H

#include "hls/c2v/registers.h"

// `updates` is what plan_updates gave.
GString *emit_module(const struct design *design, const GArray *updates);

#endif
