/* Times as people read them. The text is returned by value: printf("%s", duration_text(ps).text) */
#ifndef SIM_REPORT_UNITS_H
#define SIM_REPORT_UNITS_H

#include <stdint.h>

struct time_text {
    char text[32];
};

/* "140 ns", "71.999 us", "1.6 ms". From 1 us on it is rounded down to a nanosecond, so that an
 * interval which misses a limit never reads as the limit. */
struct time_text duration_text(int64_t ps);

/* A point in time, always in milliseconds to the nanosecond: "218.144035 ms". */
struct time_text instant_text(int64_t ps);

#endif
