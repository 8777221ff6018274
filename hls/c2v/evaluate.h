// The values of constants and of instructions that neither branch nor call.
#ifndef C2V_EVALUATE_H
#define C2V_EVALUATE_H

#include "hls/c2v/path.h"

#include <llvm-c/Target.h>

// One call of one function.
struct frame {
    LLVMTargetDataRef layout;
    GHashTable *values; // from arguments and instructions to Vector
    struct path *path;  // the one being followed
};

// The bits that a value of this type has. Refuses types outside the subset.
uint32_t width_of(const struct frame *frame, LLVMTypeRef type);

void set_value(struct frame *frame, LLVMValueRef key, Vector value);
Vector value_of(struct frame *frame, LLVMValueRef value);
Vector operand_of(struct frame *frame, LLVMValueRef user, unsigned index);

// Carries out an instruction on the frame's path. A store gives an empty vector.
Vector evaluate(struct frame *frame, LLVMValueRef instruction);

#endif
