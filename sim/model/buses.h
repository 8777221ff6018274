/* parallel.c and serial.c turn edges into transfers. The new levels are in model->pins. */
#ifndef GLCD_MODEL_BUSES_H
#define GLCD_MODEL_BUSES_H

#include "sim/model/state.h"

void glcdm_parallel_start(glcd_model *model);
void glcdm_parallel_change(glcd_model *model, const glcd_model_pins *before);
void glcdm_serial_start(glcd_model *model);
void glcdm_serial_change(glcd_model *model, const glcd_model_pins *before);
void glcdm_serial_lose_sync(glcd_model *model);
void glcdm_serial_finish(glcd_model *model);

#endif
