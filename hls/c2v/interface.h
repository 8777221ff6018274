// Phase 2: the ports and registers, from the debug information of the top function.
#ifndef C2V_INTERFACE_H
#define C2V_INTERFACE_H

#include "hls/c2v/design.h"

#include <llvm-c/Types.h>

// Fills in everything but each field's `value`.
struct design read_interface(LLVMValueRef top, const char *module);

#endif
