#include <math.h>
#include <stdlib.h>

#include "sim/capture/infer.h"
#include "sim/capture/quantity.h"
#include "tools/check/check.h"

enum {
    BATCH_SIZE = 1 << 18, /* the bus and the sample rate are inferred from the first batch */
};

static bool is_sed1520(const glcd_model_config *config)
{
    return glcd_model_find_panel(config->panel)->chip == GLCD_MODEL_SED1520;
}

static bool is_bus_known(const struct check *check)
{
    return check->arguments->bus_given || is_sed1520(&check->config);
}

static bool choose_bus(struct check *check, const struct change *changes, size_t count,
                       struct error *error)
{
    glcd_model_config *config = &check->config;
    if (!is_bus_known(check)) {
        config->bus = infer_bus(&check->wiring, changes, count, config->start.four_bit);
    }
    return wiring_suffices(&check->wiring, config->bus, error);
}

/* What is missing whatever the traffic may show is refused before any of it is read. */
static bool wire(struct check *check, struct error *error)
{
    const struct arguments *arguments = check->arguments;
    const struct channels *channels = &capture_facts(check->capture)->channels;
    for (size_t i = 0; i < arguments->map_count; i++) {
        if (!wiring_map(&check->wiring, channels, arguments->maps[i], error)) {
            return false;
        }
    }
    bool known = is_bus_known(check);
    if (!wiring_find(&check->wiring, channels, known ? &check->config.bus : NULL, error)) {
        return false;
    }
    capture_wire(check->capture, &check->wiring);
    return (!known && check->wiring.taps[PIN_E].kind != TAP_NONE) ||
           choose_bus(check, NULL, 0, error);
}

static void choose_sample_rate(struct check *check, const struct change *changes, size_t count)
{
    const struct capture_facts *facts = capture_facts(check->capture);
    double stated = check->arguments->hints.sample_hz;
    if (check->arguments->exact_times) {
        return;
    }
    check->sample_hz = stated > 0 ? stated : facts->sample_hz;
    if (check->sample_hz == 0 && facts->from_analyser) {
        check->sample_hz = infer_sample_rate(changes, count);
        check->rate_inferred = check->sample_hz > 0;
    }
    if (check->sample_hz > 0) {
        check->config.sample_period_ps = llroundl(PS_PER_SECOND / check->sample_hz);
    }
}

static void on_transfer(void *user, const glcd_model_transfer *transfer)
{
    struct check *check = user;
    check->clocks_into_byte = 0;
    report_transfer(check->report, transfer);
}

static void on_finding(void *user, const glcd_model_finding *finding)
{
    report_finding(((struct check *)user)->report, finding);
}

static bool create_model(struct check *check, const struct change *changes, size_t count,
                         struct error *error)
{
    glcd_model_config *config = &check->config;
    if (!choose_bus(check, changes, count, error)) {
        return false;
    }
    choose_sample_rate(check, changes, count);
    config->db_is_wire = true;
    config->on_transfer = on_transfer;
    config->on_finding = on_finding;
    config->user = check;
    glcd_model_error why;
    check->model = glcd_model_create(config, &why);
    if (!check->model) {
        return FAIL(error, "%s", why.message);
    }
    report_watch(check->report, check->model, config);
    check->pins = check->idle = glcd_model_idle_pins(config->bus);
    check->control_pins =
        wiring_pins(&check->wiring, TAP_CHANNEL) & (PIN_BIT(PIN_RS) | PIN_BIT(PIN_RW));
    check->idle_high_strobes = count ? changes[0].levels.high & STROBE_PINS : 0;
    return true;
}

static void play(struct check *check, const struct change *change)
{
    const glcd_model_pins before = check->pins;
    const glcd_model_pins *pins = &check->pins;
    pins_follow(&check->pins, change->levels, &check->idle);
    bool rose = check->started && pins->e && !before.e;
    bool second_rose = check->started && pins->e2 && !before.e2;
    unsigned undefined = (change->levels.unknown | change->levels.floating) & check->control_pins;
    check->started = true;
    check->strobes[0] += rose;
    check->strobes[1] += second_rose;
    check->unknown_strobes += (rose || second_rose) && undefined;
    check->clocks_into_byte = pins->rs ? check->clocks_into_byte + rose : 0;
    report_pins(check->report, change->time_ps, pins);
    glcd_model_set_pins(check->model, change->time_ps, pins);
}

bool playing_is_in_transfer(const struct check *check)
{
    if (check->config.bus == GLCD_MODEL_BUS_SERIAL) {
        return check->clocks_into_byte > 1; /* one edge may be SCLK going to its idle level */
    }
    const glcd_model_st7920 *st7920 = glcd_model_st7920_state(check->model);
    unsigned high = (check->pins.e ? PIN_BIT(PIN_E) : 0) | (check->pins.e2 ? PIN_BIT(PIN_E2) : 0);
    return (high & ~check->idle_high_strobes) || (st7920 && st7920->low_nibble);
}

static bool play_batches(struct check *check, struct change *batch, struct error *error)
{
    const struct capture_facts *facts = capture_facts(check->capture);
    for (size_t count = 1; count;) {
        if (!capture_read(check->capture, batch, BATCH_SIZE, &count, error)) {
            check->cut_off = facts->cut_off;
            if (!check->cut_off || !check->arguments->allow_cut_off) {
                return false;
            }
        }
        if (!check->model && !create_model(check, batch, count, error)) {
            return false;
        }
        for (size_t i = 0; i < count; i++) {
            play(check, &batch[i]);
        }
    }
    check->cut_off |= facts->open_ended && playing_is_in_transfer(check);
    return !check->cut_off || check->arguments->allow_cut_off ||
           FAIL(error, "the file is cut off: it stops in the middle of a transfer");
}

/* Violations without one whole byte count, unless they may be those of a parallel capture that
 * was taken for serial because its data channels are missing. */
static bool has_traffic(const struct check *check)
{
    bool guessed_serial = !is_bus_known(check) && check->config.bus == GLCD_MODEL_BUS_SERIAL;
    return glcd_model_writes(check->model) || glcd_model_reads(check->model) ||
           (!guessed_serial && glcd_model_count(check->model, GLCD_MODEL_VIOLATION));
}

bool playing_run(struct check *check, struct error *error)
{
    check->config = check->arguments->model;
    struct change *batch = malloc(BATCH_SIZE * sizeof *batch);
    bool ok = batch ? wire(check, error) && play_batches(check, batch, error)
                    : FAIL(error, "out of memory");
    free(batch);
    if (ok && !has_traffic(check)) {
        account_no_traffic(check, error);
        ok = false;
    }
    if (!ok && check->cut_off && !check->arguments->allow_cut_off) {
        error_append(error, "; --allow-cut-off judges it as far as it goes");
    }
    if (!ok) {
        channels_append_list(&capture_facts(check->capture)->channels, error);
    }
    return ok;
}
