// Calls of functions that have no body in the program.
#ifndef C2V_BUILTINS_H
#define C2V_BUILTINS_H

#include "hls/c2v/evaluate.h"

// Carries out the call on the frame's path, or refuses it.
Vector call_builtin(struct frame *frame, LLVMValueRef call, const char *name);

#endif
