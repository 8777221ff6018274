#include "sim/rig/match.h"

#define LOWEST_MV  2700
#define SLOWEST_HZ 470000

struct rig_config rig_match(const glcd_config_t *driver)
{
    static const glcd_model_bus buses[] = {
        [GLCD_BUS_8BIT] = GLCD_MODEL_BUS_8BIT,
        [GLCD_BUS_4BIT] = GLCD_MODEL_BUS_4BIT,
        [GLCD_BUS_SERIAL] = GLCD_MODEL_BUS_SERIAL,
    };
    const bool worst_case =
        driver->pacing == GLCD_PACING_SAFE || driver->pacing == GLCD_PACING_BUSY;
    glcd_model_config model = glcd_model_default_config();

    model.panel = glcd_panel_name(driver->panel);
    model.bus = buses[driver->bus];
    if (worst_case) {
        model.vdd_mv = LOWEST_MV;
    }
    if (driver->timing.byte_ns != 0) {
        model.limits = GLCD_MODEL_LIMITS_CUSTOM;
        model.byte_ns = driver->timing.byte_ns;
    } else if (driver->pacing == GLCD_PACING_FAST) {
        model.limits = GLCD_MODEL_LIMITS_FAST;
    } else if (worst_case) {
        model.oscillator_hz = SLOWEST_HZ;
    }
    return (struct rig_config){.clock_hz = driver->clock_hz, .model = model, .seed = 1};
}
