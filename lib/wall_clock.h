#ifndef LIB_WALL_CLOCK_H
#define LIB_WALL_CLOCK_H

#include <time.h>

/* Real seconds from some fixed moment. It never goes back. */
static inline double wall_clock(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

#endif
