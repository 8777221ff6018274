/* What RAM holds before it is written. */
#ifndef GLCD_MODEL_NOISE_H
#define GLCD_MODEL_NOISE_H

#include <stddef.h>
#include <stdint.h>

/* SplitMix64, so that a seed gives the same noise on every machine. */
static inline void glcdm_fill_with_noise(uint8_t *bytes, size_t size, uint64_t *seed)
{
    for (size_t i = 0; i < size; i++) {
        uint64_t mixed = *seed += UINT64_C(0x9E3779B97F4A7C15);
        mixed = (mixed ^ mixed >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
        mixed = (mixed ^ mixed >> 27) * UINT64_C(0x94D049BB133111EB);
        bytes[i] = (uint8_t)(mixed >> 56);
    }
}

#endif
