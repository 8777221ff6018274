/* Things that happen at set times, as the command line spells them: NAME[=VALUE][@FROM[-UNTIL]]. */
#ifndef SIM_OPTIONS_EVENTS_H
#define SIM_OPTIONS_EVENTS_H

#include "sim/run/request.h"

/* By enum rig_fault_kind, and then NULL. */
extern const char *const fault_names[RIG_FAULT_KINDS + 1];

/* These add to the struct run_request at `request`. */
bool events_take_fault(void *request, const char *text, struct error *error);
bool events_take_press(void *request, const char *text, struct error *error);

#endif
