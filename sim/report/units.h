/* Times as people read them. The text is returned by value: printf("%s", duration_text(ps).text) */
#ifndef SIM_REPORT_UNITS_H
#define SIM_REPORT_UNITS_H

#include <stdint.h>

struct time_text {
    char text[32];
};

/* To four digits: "140 ns", "166.7 ns", "1.138 s". */
struct time_text duration_text(int64_t ps);

/* An interval beside its limit. If it misses the limit, both get as many more digits as show that.
 */
struct interval_text {
    struct time_text measured, required, margin;
};
struct interval_text interval_text(int64_t measured_ps, int64_t required_ps);

/* A point in time, to the microsecond: "218.144 ms". */
struct time_text instant_text(int64_t ps);

/* The same to the nanosecond, for finding an edge in a waveform: "218.144035 ms". */
struct time_text timestamp_text(int64_t ps);

#endif
