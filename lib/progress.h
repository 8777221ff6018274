/* A line on stderr that shows how far a long job is. It appears only on a terminal, and only once
 * the job has run for a moment. */
#ifndef LIB_PROGRESS_H
#define LIB_PROGRESS_H

#include "lib/error.h"

struct progress {
    bool enabled, shown;
    double due; /* the clock reading, in seconds, at which it is next drawn */
};

struct progress progress_start(void);

/* Redraws at most five times a second; a call costs one clock reading. `fraction` is from 0 to 1,
 * or negative when the end is not known. */
void progress_show(struct progress *progress, double fraction, const char *format, ...)
    PRINTF_LIKE(3);

/* Erases the line. Call it before printing anything else, and at the end. */
void progress_clear(struct progress *progress);

#endif
