#include "hls/c2v/builtins.h"

#include "hls/c2v/arithmetic.h"
#include "hls/c2v/memory.h"

#include <llvm-c/Core.h>
#include <string.h>

enum {
    MAX_BLOCK_BYTES = 1 << 20
};

// Matches the C library's function and LLVM's intrinsic, llvm.NAME.TYPES.
static bool is_named(const char *name, const char *wanted)
{
    size_t length = strlen(wanted);
    if (g_str_has_prefix(name, "llvm.")) {
        name += strlen("llvm.");
    }
    return strncmp(name, wanted, length) == 0 && (name[length] == '\0' || name[length] == '.');
}

static Vector fill_or_copy(struct frame *frame, LLVMValueRef call, bool is_fill)
{
    uint64_t bytes;
    if (!vector_to_number(operand_of(frame, call, 2), &bytes) || bytes > MAX_BLOCK_BYTES) {
        refuse("the size given to memset, memcpy or memmove must be a constant that fits");
    }
    if (LLVMGetNumArgOperands(call) > 3 && operand_of(frame, call, 3).bits[0] != ZERO) {
        refuse("volatile and atomic accesses are not supported");
    }
    Vector source = operand_of(frame, call, 1);
    uint32_t width = (uint32_t)bytes * 8;
    Vector block = is_fill ? vector_new(width) : memory_load(frame->path, source, width);
    for (uint32_t i = 0; is_fill && i < width; i++) {
        block.bits[i] = source.bits[i % 8];
    }
    Vector target = operand_of(frame, call, 0);
    memory_store(frame->path, target, block);
    return target;
}

// A variable declared in a loop holds nothing from the round before. Parameters are declared
// after they are written, but in the entry block, which no loop includes.
static void declare_variable(struct frame *frame, LLVMValueRef call)
{
    LLVMBasicBlockRef block = LLVMGetInstructionParent(call);
    LLVMValueRef variable = LLVMGetOperand(LLVMGetOperand(call, 0), 0);
    if (LLVMGetPreviousBasicBlock(block) && LLVMIsAAllocaInst(variable)) {
        uint64_t bytes = LLVMABISizeOfType(frame->layout, LLVMGetAllocatedType(variable));
        memory_store(frame->path, value_of(frame, variable), memory_unset(bytes));
    }
}

static Vector reverse_groups(Vector value, uint32_t group)
{
    Vector result = vector_new(value.width);
    for (uint32_t i = 0; i < value.width; i++) {
        result.bits[i] = value.bits[value.width - group - i / group * group + i % group];
    }
    return result;
}

static Vector count_ones(Vector value, uint32_t result_width)
{
    if (value.width == 1) {
        return vector_resize(value, result_width, false);
    }
    uint32_t half = value.width / 2;
    Vector low = count_ones(vector_slice(value, 0, half), result_width);
    return vector_add(low, count_ones(vector_slice(value, half, value.width - half), result_width));
}

Vector call_builtin(struct frame *frame, LLVMValueRef call, const char *name)
{
    bool is_intrinsic = g_str_has_prefix(name, "llvm.");
    if (g_str_has_prefix(name, "llvm.dbg.")) {
        if (is_named(name, "dbg.declare")) {
            declare_variable(frame, call);
        }
        return vector_new(0);
    }
    if (LLVMGetNumArgOperands(call) >= 3 &&
        (is_named(name, "memset") || is_named(name, "memcpy") || is_named(name, "memmove"))) {
        return fill_or_copy(frame, call, is_named(name, "memset"));
    }
    if (!is_intrinsic) {
        refuse("'%s' is not defined in the files given", name);
    }
    if (is_named(name, "bswap") || is_named(name, "bitreverse")) {
        return reverse_groups(operand_of(frame, call, 0), is_named(name, "bswap") ? 8 : 1);
    }
    if (is_named(name, "ctpop")) {
        Vector value = operand_of(frame, call, 0);
        return count_ones(value, value.width);
    }
    if (is_named(name, "stacksave")) {
        refuse("arrays of variable length are not supported");
    }
    refuse("the built-in %s is not supported", name);
}
