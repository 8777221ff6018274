// Phase 1: C files to one unoptimised LLVM module, by way of clang.
#ifndef C2V_FRONTEND_H
#define C2V_FRONTEND_H

#include <llvm-c/Types.h>

// Each list ends with NULL; `includes` and `defines` may be NULL.
LLVMModuleRef compile_and_link(char **files, char **includes, char **defines);

#endif
