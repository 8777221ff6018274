#include "sim/run/plan.h"

#include "sim/rig/match.h"

static bool choose_panel(bsp_settings_t *settings, const char *name, struct error *error)
{
    size_t index = 0;
    const bool known =
        parse_choice("--panel", name, rig_panel_names, GLCD_PANEL_COUNT, &index, error);

    settings->panel = (uint8_t)index;
    return known;
}

static bool choose_settings(bsp_settings_t *settings, const struct run_options *options,
                            struct error *error)
{
    static const uint8_t buses[] = {
        [GLCD_MODEL_BUS_8BIT] = GLCD_BUS_8BIT,
        [GLCD_MODEL_BUS_4BIT] = GLCD_BUS_4BIT,
        [GLCD_MODEL_BUS_SERIAL] = GLCD_BUS_SERIAL,
    };
    const struct report_options *report = &options->report;

    if (options->tear_free && options->scroll) {
        return FAIL(error, "--tear-free and --scroll both need the scroll address; choose one");
    }
    if (options->tear_free || options->scroll) {
        settings->update = options->scroll ? GLCD_UPDATE_SCROLL : GLCD_UPDATE_TEAR_FREE;
    }
    if (report->bus_given) {
        settings->bus = buses[report->model.bus];
    }
    if (options->pacing_given) {
        settings->pacing = (uint8_t)options->pacing;
    }
    if (options->byte_ns != 0) {
        if (settings->pacing == GLCD_PACING_BUSY) {
            return FAIL(error,
                        "--byte-us cannot go with busy pacing, where the panel sets the pace");
        }
        settings->timing.byte_ns = settings->timing.switch_ns = options->byte_ns;
    }
    settings->allow_reads |= options->allow_reads || settings->pacing == GLCD_PACING_BUSY;
    settings->no_healing |= options->no_healing;
    return !report->panel_given || choose_panel(settings, report->model.panel, error);
}

static void choose_rig(struct rig_config *rig, const struct run_options *options)
{
    const struct report_options *report = &options->report;

    rig->wiring = options->wiring;
    rig->seed = options->seed;
    rig->model.rom = report->model.rom;
    rig->model.drop_when_busy = report->model.drop_when_busy;
    if (report->limits_given) {
        rig->model.limits = report->model.limits;
        rig->model.byte_ns = report->model.byte_ns;
    }
    if (report->vdd_given) {
        rig->model.vdd_mv = report->model.vdd_mv;
    }
    if (report->oscillator_given) {
        rig->model.oscillator_hz = report->model.oscillator_hz;
    }
}

bool plan_make(struct plan *plan, const struct run_options *options, const bsp_settings_t *settings,
               struct error *error)
{
    glcd_config_t driver = {.clock_hz = options->clock_hz};

    plan->settings = *settings;
    if (!choose_settings(&plan->settings, options, error)) {
        return false;
    }
    bsp_settings_apply(&plan->settings, &driver);
    const glcd_result_t result = glcd_check_config(&driver, NULL);
    if (result == GLCD_ERROR_WRONG_CHIP && driver.update == GLCD_UPDATE_TEAR_FREE) {
        return FAIL(error, "--tear-free needs an ST7920: a SED1520 has no RAM for a hidden page");
    }
    if (result != GLCD_OK) {
        return FAIL(error, "these settings cannot work: %s", glcd_result_text(result));
    }
    if (options->wiring.low_nibble_grounded && driver.bus != GLCD_BUS_4BIT) {
        return FAIL(error, "--ground-low-nibble needs --bus 4bit");
    }
    plan->rig = rig_match(&driver);
    choose_rig(&plan->rig, options);
    return true;
}
