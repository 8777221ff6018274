/* Draws the glass of either chip, and compares it with what it might have been. */
#ifndef GLCD_MODEL_GLASS_H
#define GLCD_MODEL_GLASS_H

#include "sim/model/state.h"

typedef struct {
    const char *name;
    uint8_t *bytes;
    const bool *known; /* for each byte: it holds no noise from power-on */
    size_t size;
} glcdm_ram;

/* Raises the hint for the first RAM whose unknown bytes show. The list ends with a NULL name. */
void glcdm_report_unwritten(glcd_model *model, const glcdm_ram *rams);

#endif
