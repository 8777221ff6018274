/* Counts (i * rise + bias) / run for i = 0, 1, 2, ... with additions only. It is exact for any
 * 32-bit operands, which is what lets a line be clipped without moving its dots. */
#ifndef GLCD_GFX_RAMP_H
#define GLCD_GFX_RAMP_H

#include <stdint.h>

/* whole + part / run */
typedef struct {
    uint32_t whole, part;
} fraction_t;

typedef struct {
    fraction_t value, step;
    uint32_t run;
} ramp_t;

static inline void fraction_add(fraction_t *sum, fraction_t term, uint32_t run)
{
    sum->whole += term.whole;
    if (sum->part >= run - term.part) {
        sum->part -= run - term.part;
        sum->whole++;
    } else {
        sum->part += term.part;
    }
}

static inline void ramp_step(ramp_t *ramp)
{
    fraction_add(&ramp->value, ramp->step, ramp->run);
}

/* Starts at i = `first`, in at most 32 steps. `run` is not zero. */
void glcd_ramp_start(ramp_t *ramp, uint32_t rise, uint32_t bias, uint32_t run, uint32_t first);

#endif
