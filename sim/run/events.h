/* Things that happen at set times, as the command line spells them: NAME[=VALUE][@FROM[-UNTIL]]. */
#ifndef SIM_RUN_EVENTS_H
#define SIM_RUN_EVENTS_H

#include "sim/run/options.h"

/* How long a button is held unless its release is given. */
#define PRESS_PS (50 * GLCD_MODEL_MS)

bool parse_fault(const char *text, struct rig_fault *fault, struct error *error);
bool parse_press(const char *text, struct press *press, struct error *error);

#endif
