#include "sim/rig/rig.h"

_Static_assert(sizeof(struct rig_pins) == 8, "pins are compared with memcmp()");

bool rig_open(struct rig *rig, const struct rig_config *config, struct error *error)
{
    glcd_model_config model = config->model;
    glcd_model_error why;

    *rig = (struct rig){
        .config = *config,
        .db_in = UINT8_MAX,
        .output = {.db = UINT8_MAX, .next_ps = INT64_MAX},
        .faults = {.oscillator_hz = model.oscillator_hz,
                   .data_lines = model.bus == GLCD_MODEL_BUS_4BIT ? 4 : 8,
                   .random = {config->seed},
                   .due_ps = INT64_MAX},
    };
    if (config->clock_hz == 0) {
        return FAIL(error, "the clock frequency is zero");
    }
    /* To the model, 4-bit means that DB3..0 are open. */
    if (model.bus == GLCD_MODEL_BUS_4BIT && config->wiring.low_nibble_grounded) {
        model.bus = GLCD_MODEL_BUS_8BIT;
    }
    model.power_on_seen = true;
    model.power_on_ps = 0;
    model.noise_seed = random_next(&rig->faults.random);
    rig->model = rig->faults.model = glcd_model_create(&model, &why);
    return rig->model != NULL || FAIL(error, "%s", why.message);
}

void rig_close(struct rig *rig)
{
    glcd_model_destroy(rig->model);
    rig->model = NULL;
}

/* Rounding down is safe: an interval that meets a limit in whole picoseconds still meets it. */
int64_t rig_time_of(const struct rig *rig, uint64_t cycle)
{
    return (int64_t)((unsigned __int128)cycle * RIG_SECOND / rig->config.clock_hz);
}

uint64_t rig_cycle_at(const struct rig *rig, int64_t time_ps)
{
    const unsigned __int128 scaled = (unsigned __int128)time_ps * rig->config.clock_hz;

    return (uint64_t)((scaled + RIG_SECOND - 1) / RIG_SECOND);
}

static bool psb_level(const struct rig *rig)
{
    if (rig->config.wiring.psb != RIG_PSB_WIRED) {
        return rig->config.wiring.psb == RIG_PSB_HIGH;
    }
    if (glcd_model_panel_of(rig->model)->has_psb_pin) {
        return rig->pins.psb;
    }
    return rig->config.model.bus != GLCD_MODEL_BUS_SERIAL;
}

/* The engine's pins as they arrive, through the wiring and the damage. */
static glcd_model_pins arriving(const struct rig *rig)
{
    static const uint8_t wired_db[] = {
        [GLCD_MODEL_BUS_8BIT] = 0xFF, [GLCD_MODEL_BUS_4BIT] = 0xF0, [GLCD_MODEL_BUS_SERIAL] = 0};
    const struct rig_pins *pins = &rig->pins;
    const struct damage *damage = &rig->faults.damage;
    const glcd_model_bus bus = rig->config.model.bus;
    const bool has_reset =
        glcd_model_panel_of(rig->model)->has_reset_pin && !rig->config.wiring.no_reset_wire;
    const uint8_t driven = pins->db_oe ? wired_db[bus] : 0;

    glcd_model_pins connector = {
        .e = pins->e && !damage->strobe_lost,
        .e2 = pins->e2 && !damage->strobe_lost,
        .rs = pins->rs,
        .rw = pins->rw != (bus == GLCD_MODEL_BUS_SERIAL && damage->flipped != 0),
        .rst_n = pins->rst_n || !has_reset,
        .psb = psb_level(rig),
        .db = (uint8_t)((pins->db ^ damage->flipped) | ~driven),
        .db_driven = driven,
    };
    if (bus == GLCD_MODEL_BUS_4BIT && rig->config.wiring.low_nibble_grounded) {
        connector.db &= 0xF0;
        connector.db_driven |= 0x0F;
    }
    if (rig->config.wiring.miswiring.count > 0) {
        miswire_pins(&rig->config.wiring.miswiring, &connector);
    }
    return connector;
}

static void announce(const struct rig *rig)
{
    if (rig->config.listener != NULL && rig->started) {
        rig->config.listener(rig->config.context, rig->now_ps, &rig->connector, &rig->output);
    }
}

static void follow_panel(struct rig *rig)
{
    const glcd_model_output before = rig->output;

    rig->output = glcd_model_output_at(rig->model, rig->now_ps);
    if (rig->output.db != before.db || rig->output.driven != before.driven) {
        announce(rig);
    }
}

static int64_t next_event(const struct rig *rig)
{
    return rig->output.next_ps < rig->faults.due_ps ? rig->output.next_ps : rig->faults.due_ps;
}

/* Lets the panel's output and the faults catch up, in the order of their times. */
static void pass_time(struct rig *rig, int64_t time_ps)
{
    while (next_event(rig) <= time_ps) {
        rig->now_ps = next_event(rig) > rig->now_ps ? next_event(rig) : rig->now_ps;
        if (rig->faults.due_ps <= rig->now_ps) {
            announce(rig);
            faults_run_due(&rig->faults, rig->now_ps);
        }
        follow_panel(rig);
    }
    rig->now_ps = time_ps;
}

static void present(struct rig *rig, int64_t time_ps, const glcd_model_pins *connector)
{
    pass_time(rig, time_ps);
    if (rig->started && memcmp(connector, &rig->connector, sizeof *connector) == 0) {
        return;
    }
    rig->started = true;
    rig->connector = *connector;
    announce(rig);
    glcd_model_set_pins(rig->model, time_ps, connector);
    follow_panel(rig);
}

/* A wrong bit settles before the edge that samples it, as a real one may. */
static void prepare_strobe(struct rig *rig, int64_t rise_ps)
{
    const uint8_t flipped = rig->faults.damage.flipped;

    if (rig->faults.due_ps <= rise_ps) {
        pass_time(rig, rig->faults.due_ps > rig->now_ps ? rig->faults.due_ps : rig->now_ps);
    }
    faults_at_rise(&rig->faults);
    if (rig->faults.damage.flipped != flipped) {
        const glcd_model_pins connector = arriving(rig);
        present(rig, rig->now_ps + (rise_ps - rig->now_ps) / 2, &connector);
    }
}

/* The line rings once more within the clock in which it fell. */
static void ring(struct rig *rig, const struct rig_pins *strobe)
{
    const int64_t third_ps = RIG_SECOND / rig->config.clock_hz / 3;
    const glcd_model_pins low = rig->connector;
    glcd_model_pins high = low;

    high.e = strobe->e;
    high.e2 = strobe->e2;
    present(rig, rig->now_ps + third_ps, &high);
    present(rig, rig->now_ps + third_ps, &low);
}

static void follow_pins(struct rig *rig, int64_t time_ps, const struct rig_pins *pins)
{
    const struct rig_pins before = rig->pins;
    const bool was_high = before.e || before.e2;
    const bool is_high = pins->e || pins->e2;

    if (is_high && !was_high) {
        prepare_strobe(rig, time_ps);
    }
    rig->pins = *pins;
    const glcd_model_pins connector = arriving(rig);
    present(rig, time_ps, &connector);
    if (was_high && !is_high && rig->faults.damage.strobe_rings) {
        ring(rig, &before);
    }
    if (!is_high && faults_reset_host(&rig->faults, was_high)) {
        rig->resets_host = true;
        rig->frozen_until_ps = rig->now_ps + RIG_HOST_RESET_PS;
    }
}

static void sample_db(struct rig *rig, uint64_t cycle)
{
    const glcd_model_pins *host = &rig->connector;
    glcd_model_output panel = rig->output;

    if (panel.next_ps != INT64_MAX) {
        panel = glcd_model_output_at(rig->model, rig_time_of(rig, cycle + 1));
    }
    rig->db_in = panel.db & host->db;
    if (rig->config.wiring.miswiring.count > 0) {
        rig->db_in = miswire_answer(&rig->config.wiring.miswiring, rig->db_in);
    }
}

void rig_update(struct rig *rig, uint64_t cycle, const struct rig_pins *pins)
{
    const int64_t begins_ps = rig_time_of(rig, cycle);
    const int64_t time_ps = begins_ps > rig->now_ps ? begins_ps : rig->now_ps;

    if (time_ps < rig->frozen_until_ps) {
        pass_time(rig, time_ps);
    } else {
        follow_pins(rig, time_ps, pins);
    }
    sample_db(rig, cycle);
    rig->faults_done = rig->faults.done;

    /* One clock early, because DB is sampled at the end of a clock. */
    const int64_t next_ps = next_event(rig);
    rig->due_cycle = next_ps == INT64_MAX ? UINT64_MAX : rig_cycle_at(rig, next_ps) - 1;
}

bool rig_add_fault(struct rig *rig, const struct rig_fault *fault, struct error *error)
{
    rig->due_cycle = 0;
    return faults_add(&rig->faults, fault, rig->now_ps, error);
}
