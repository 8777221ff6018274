// Phase 1: C files to one unoptimised LLVM module, by way of clang.
#ifndef C2V_FRONTEND_H
#define C2V_FRONTEND_H

#include <llvm-c/Types.h>

// Each list ends with NULL. `flags` are for clang.
LLVMModuleRef compile_and_link(char **files, char **flags);

#endif
