/* The panel that suits a driver's configuration. */
#ifndef SIM_RIG_MATCH_H
#define SIM_RIG_MATCH_H

#include "glcd.h"
#include "sim/rig/rig.h"

/* A fully wired rig with the same panel, bus and clock, which judges by what the pacing promises:
 * 2.7 V and 470 kHz for `safe` and `busy`, and otherwise 5 V and 540 kHz. A custom byte time is
 * taken as the panel's own at 540 kHz. `driver` must pass glcd_check_config(). */
struct rig_config rig_match(const glcd_config_t *driver);

#endif
