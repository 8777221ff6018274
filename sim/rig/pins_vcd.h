/* Writes the panel's connector as a VCD, in nanoseconds from power-on. A DB line is z while nobody
 * drives it, and x while the two sides drive it to different levels. */
#ifndef SIM_RIG_PINS_VCD_H
#define SIM_RIG_PINS_VCD_H

#include <stdio.h>

#include "sim/model/glcd_model.h"

enum {
    PINS_VCD_WIRES = 6
};

/* A write that fails shows in the file's error flag. */
struct pins_vcd {
    FILE *file;
    int64_t time_ns;
    char wires[PINS_VCD_WIRES];
    char db[8];
};

void pins_vcd_begin(struct pins_vcd *vcd, FILE *file);

/* A rig_listener whose context is a struct pins_vcd. */
void pins_vcd_change(void *context, int64_t time_ps, const glcd_model_pins *host,
                     const glcd_model_output *panel);

/* Marks the end of the run. */
void pins_vcd_end(struct pins_vcd *vcd, int64_t time_ps);

#endif
