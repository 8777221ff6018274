#include "sim/rig/match.h"

#define LOWEST_MV  2700
#define SLOWEST_HZ 470000

const char *const rig_panel_names[GLCD_PANEL_COUNT] = {
    [GLCD_PANEL_SG12864] = "sg12864",
    [GLCD_PANEL_FM12864] = "fm12864",
    [GLCD_PANEL_SMG12864ZK] = "smg12864zk",
    [GLCD_PANEL_HS12832] = "hs12832",
    [GLCD_PANEL_EDM10032] = "edm10032",
    [GLCD_PANEL_SED1520_122X32] = "sed1520-122x32",
    [GLCD_PANEL_ST7920_128X64] = "st7920-128x64",
    [GLCD_PANEL_ST7920_128X32] = "st7920-128x32",
    [GLCD_PANEL_ST7920_144X32] = "st7920-144x32",
    [GLCD_PANEL_ST7920_160X32] = "st7920-160x32",
    [GLCD_PANEL_ST7920_192X32] = "st7920-192x32",
    [GLCD_PANEL_ST7920_256X32] = "st7920-256x32",
};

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

    model.panel = rig_panel_names[driver->panel];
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
