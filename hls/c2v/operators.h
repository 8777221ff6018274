// LLVM's integer operators, with the conditions under which C leaves them undefined.
#ifndef C2V_OPERATORS_H
#define C2V_OPERATORS_H

#include "hls/c2v/path.h"

#include <llvm-c/Core.h>

Bit compare(LLVMIntPredicate predicate, Vector a, Vector b);

// Also forbids, on `path`, the operands for which the result is undefined.
Vector apply_operator(const struct path *path, LLVMValueRef instruction, LLVMOpcode opcode,
                      Vector a, Vector b);

#endif
