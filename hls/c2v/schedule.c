// Unoptimised blocks are in source order, so the earliest block with a waiting path runs next.
// A path that jumps backwards waits until the last block of its loop has run, and so meets only
// the paths of the same round.
#include "hls/c2v/schedule.h"

#include <llvm-c/Core.h>

enum {
    MAX_ROUNDS = 1024
};

struct stop {
    LLVMBasicBlockRef block;
    unsigned position;
    unsigned loop_end;    // the position of the last block that jumps back here
    GPtrArray *arriving;  // paths from earlier blocks
    GPtrArray *repeating; // paths from later blocks, or from this one
    unsigned rounds;
};

struct schedule {
    unsigned count;
    struct stop *stops;
    GHashTable *stop_of_block;
};

static struct stop *stop_at(const struct schedule *schedule, LLVMBasicBlockRef block)
{
    return g_hash_table_lookup(schedule->stop_of_block, block);
}

struct schedule *schedule_new(LLVMValueRef function, struct path *path)
{
    struct schedule *schedule = g_new(struct schedule, 1);
    schedule->count = LLVMCountBasicBlocks(function);
    schedule->stops = g_new0(struct stop, schedule->count);
    schedule->stop_of_block = g_hash_table_new(NULL, NULL);
    LLVMBasicBlockRef block = LLVMGetFirstBasicBlock(function);
    for (unsigned i = 0; i < schedule->count; i++, block = LLVMGetNextBasicBlock(block)) {
        schedule->stops[i] = (struct stop){block, i, i, g_ptr_array_new(), g_ptr_array_new(), 0};
        g_hash_table_insert(schedule->stop_of_block, block, &schedule->stops[i]);
        LLVMValueRef jump = LLVMGetBasicBlockTerminator(block);
        for (unsigned j = 0; j < LLVMGetNumSuccessors(jump); j++) {
            struct stop *earlier = stop_at(schedule, LLVMGetSuccessor(jump, j));
            if (earlier) {
                earlier->loop_end = i;
            }
        }
    }
    g_ptr_array_add(stop_at(schedule, LLVMGetEntryBasicBlock(function))->arriving, path);
    return schedule;
}

void schedule_free(struct schedule *schedule)
{
    for (unsigned i = 0; i < schedule->count; i++) {
        g_ptr_array_unref(schedule->stops[i].arriving);
        g_ptr_array_unref(schedule->stops[i].repeating);
    }
    g_hash_table_unref(schedule->stop_of_block);
    g_free(schedule->stops);
    g_free(schedule);
}

void schedule_add(struct schedule *schedule, LLVMBasicBlockRef source, LLVMBasicBlockRef target,
                  struct path *path)
{
    struct stop *stop = stop_at(schedule, target);
    if (stop->position > stop_at(schedule, source)->position) {
        stop->rounds = 0;
        g_ptr_array_add(stop->arriving, path);
        return;
    }
    if (stop->repeating->len == 0 && ++stop->rounds > MAX_ROUNDS) {
        refuse("this loop is not sure to end within %d rounds; give it a constant bound",
               MAX_ROUNDS);
    }
    g_ptr_array_add(stop->repeating, path);
}

LLVMBasicBlockRef schedule_next(struct schedule *schedule, struct path **path)
{
    const struct stop *next = NULL;
    GPtrArray *waiting = NULL;
    unsigned due = G_MAXUINT;
    for (unsigned i = 0; i < schedule->count && i <= due; i++) {
        const struct stop *stop = &schedule->stops[i];
        if (stop->arriving->len > 0) {
            next = stop;
            waiting = stop->arriving;
            break;
        }
        if (stop->repeating->len > 0 && stop->loop_end <= due) {
            next = stop;
            waiting = stop->repeating;
            due = stop->loop_end;
        }
    }
    if (!next) {
        return NULL;
    }
    *path = path_merge(waiting);
    g_ptr_array_set_size(waiting, 0);
    return next->block;
}
