/* Glyphs from a font in Unifont's .hex format: lines of "CODE:DIGITS", 8 or 16 dots wide. */
#ifndef GLCD_MODEL_UNIFONT_H
#define GLCD_MODEL_UNIFONT_H

#include "sim/model/glcd_model.h"

#define UNIFONT_HEIGHT 16

typedef struct glcdm_unifont glcdm_unifont;

/* Reads a file once in a process and keeps it until the end. Safe from any thread. */
const glcdm_unifont *glcdm_unifont_load(const char *path, glcd_model_error *error);

/* Adds a glyph to `dots`, in a cell that is `width` (8 or 16) wide and starts `x` from the top
 * bit. It is centred or squeezed to fit. Returns false if the font lacks it. */
bool glcdm_unifont_draw(const glcdm_unifont *font, uint16_t code, unsigned x, unsigned width,
                        uint16_t dots[UNIFONT_HEIGHT]);

#endif
