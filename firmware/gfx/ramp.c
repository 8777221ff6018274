#include "ramp.h"

/* Without a divider a quotient is a library loop, and lines never need one. */
static fraction_t divide(uint32_t dividend, uint32_t run)
{
    return dividend < run ? (fraction_t){0, dividend}
                          : (fraction_t){dividend / run, dividend % run};
}

void glcd_ramp_start(ramp_t *ramp, uint32_t rise, uint32_t bias, uint32_t run, uint32_t first)
{
    ramp->run = run;
    ramp->value = divide(bias, run);
    ramp->step = divide(rise, run);
    for (fraction_t leap = ramp->step; first != 0; first >>= 1) {
        if (first & 1) {
            fraction_add(&ramp->value, leap, run);
        }
        fraction_add(&leap, leap, run);
    }
}
