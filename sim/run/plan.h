/* Turns the options into the driver's settings and a panel to match. */
#ifndef SIM_RUN_PLAN_H
#define SIM_RUN_PLAN_H

#include "bsp_settings.h"
#include "sim/run/request.h"

struct plan {
    bsp_settings_t settings;
    struct rig_config rig;
};

#define PLAN_DEFAULT_SETTINGS ((bsp_settings_t){.version = BSP_SETTINGS_VERSION})

/* What the options leave open stays as in `settings`. A combination that cannot work is refused
 * with its reason. */
bool plan_make(struct plan *plan, const struct run_request *request, const bsp_settings_t *settings,
               struct error *error);

#endif
