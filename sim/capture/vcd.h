/* Value change dumps (IEEE 1364). Private to sim/capture. */
#ifndef SIM_CAPTURE_VCD_H
#define SIM_CAPTURE_VCD_H

#include "sim/capture/reader.h"

/* Reads the declarations into the capture's facts, and gives the length of a time step. */
bool vcd_read_header(struct capture *capture, long double *step_ps, struct error *error);

/* Reads up to $end. As many words as fit go into `text`, with a space between them. */
bool vcd_read_section(struct capture *capture, char *text, size_t size, struct error *error);

/* The key of an identifier code: its bytes, stirred once there are more than eight. Never 0. */
static inline uint64_t vcd_key(const char *code)
{
    uint64_t key = 0;
    for (; *code; code++) {
        key = (key << 8 | (unsigned char)*code) ^ (key >> 56) * UINT64_C(0x9E3779B97F4A7C15);
    }
    return key ? key : 1;
}

#endif
