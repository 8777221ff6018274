/* Measures a full frame at the pins. */
#ifndef TESTS_FIRMWARE_DRIVER_MARGINS_H
#define TESTS_FIRMWARE_DRIVER_MARGINS_H

#include "tests/firmware/driver/fixture.h"

/* From the present until the panel has executed the last byte. The clock defaults to 12 MHz. */
double full_frame_ms(glcd_config_t config);

/* At safe and busy pacing, on each bus: every pin time is twice its 2.7 V limit and 100 ns over it,
 * and a full frame takes 91 ms at most, or 96 ms on the 4-bit bus. */
void assert_margins_at(uint32_t clock_hz);

#endif
