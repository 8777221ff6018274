// The lockstep testbench: one script that builds the C and its Verilog, and compares them.
#ifndef C2V_TESTBENCH_H
#define C2V_TESTBENCH_H

#include "hls/c2v/design.h"

#include <llvm-c/Types.h>

// `c_arguments` are clang's. The script finds them and `verilog_path` from its own `path`, so a
// project can be moved as a whole.
GString *emit_testbench(const struct design *design, LLVMModuleRef program, char **c_arguments,
                        const char *verilog_path, const char *path);

#endif
