// The order in which a function's blocks are run, chosen so that paths meet as early as they can.
#ifndef C2V_SCHEDULE_H
#define C2V_SCHEDULE_H

#include "hls/c2v/path.h"

#include <llvm-c/Types.h>

struct schedule;

// Starts with `path` waiting at the entry block.
struct schedule *schedule_new(LLVMValueRef function, struct path *path);
void schedule_free(struct schedule *schedule);

// Makes `path` wait at `target`.
void schedule_add(struct schedule *schedule, LLVMBasicBlockRef source, LLVMBasicBlockRef target,
                  struct path *path);

// The next block to run, and the merge of the paths that wait for it; NULL once none waits.
// Refuses a loop that goes round too often.
LLVMBasicBlockRef schedule_next(struct schedule *schedule, struct path **path);

#endif
