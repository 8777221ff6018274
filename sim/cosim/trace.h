/* The files of a whole-design trace: NAME.fst, and NAME.gtkw, which opens it in GTKWave. */
#ifndef SIM_COSIM_TRACE_H
#define SIM_COSIM_TRACE_H

#include "lib/output.h"
#include "sim/run/run.h"

/* All zero is closed. It must not move. */
struct trace_files {
    struct output fst; /* Verilator writes fst.temporary */
    struct output layout;
    char layout_path[PATH_MAX];
};

/* Call trace_files_close() whether it succeeds or not. */
bool trace_files_open(struct trace_files *files, const char *path,
                      const struct run_request *request, struct error *error);

/* Once Verilator has closed the trace. */
bool trace_files_commit(struct trace_files *files, struct error *error);

void trace_files_close(struct trace_files *files);

#endif
