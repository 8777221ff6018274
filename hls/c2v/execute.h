// Phase 3: runs the top function once on symbolic bits, down every path at the same time.
// Calls are followed and loops are unrolled, so what remains is combinational logic.
#ifndef C2V_EXECUTE_H
#define C2V_EXECUTE_H

#include "hls/c2v/design.h"

#include <llvm-c/Types.h>

// Fills in the `value` of each output and register.
void execute_top(struct design *design, LLVMValueRef top);

#endif
