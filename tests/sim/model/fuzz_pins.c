/* Any pins at any times, mixed with faults, under any configuration. Beyond the sanitizers, it
 * checks that the callbacks agree with the tallies and that the glass keeps to its version. */
#include "sim/model/glcd_model.h"
#include "tests/fuzz/fuzz.h"

#include <stdlib.h>
#include <string.h>

struct run {
    const uint8_t *input;
    size_t left;
    glcd_model *model;
    glcd_model_pins pins;
    int64_t now;
    uint32_t quirks;
    uint64_t findings, version;
    glcd_model_glass glass;
};

static void require(bool holds)
{
    if (!holds) {
        abort();
    }
}

static uint8_t next(struct run *run)
{
    if (run->left == 0) {
        return 0;
    }
    run->left--;
    return *run->input++;
}

static void on_transfer(void *user, const glcd_model_transfer *transfer)
{
    char text[GLCD_MODEL_DESCRIPTION_SIZE];
    (void)user;
    require(glcd_model_describe(transfer, text)[0] != '\0');
}

static void on_finding(void *user, const glcd_model_finding *finding)
{
    ((struct run *)user)->findings += !finding->unresolved;
    require(finding->detail != NULL);
    require(!glcd_model_rule_at(finding->rule)->timed ||
            finding->measured_ps < finding->required_ps);
}

static glcd_model_config any_config(struct run *run)
{
    glcd_model_config config = glcd_model_default_config();
    const glcd_model_panel *panel = glcd_model_panel_at(next(run) % 16);
    uint8_t choices = next(run);
    uint8_t flags = next(run);
    config.panel = panel ? panel->name : config.panel;
    config.bus = (glcd_model_bus)(choices % 3);
    config.limits = (glcd_model_limits)(choices / 3 % 3);
    config.rom = (glcd_model_rom)(choices / 9 % 2);
    config.vdd_mv = choices / 18 % 2 ? 3300 : 5000;
    config.byte_ns = 1U << next(run) % 30;
    config.quirks = run->quirks = next(run) & GLCD_MODEL_QUIRKS_ALL;
    config.shared_enable = choices / 36 % 2 && panel && panel->chip == GLCD_MODEL_SED1520;
    config.power_on_seen = flags & 1;
    config.drop_when_busy = flags & 2;
    config.db_is_wire = flags & 4;
    config.sample_period_ps = flags & 8 ? 41667 : 0;
    if (!config.power_on_seen) {
        config.start = (glcd_model_start){flags & 16, flags & 32, (flags & 96) == 96, flags & 128,
                                          flags & 128};
    }
    config.on_transfer = on_transfer;
    config.on_finding = on_finding;
    config.user = run;
    return config;
}

static void hold(struct run *run, int64_t duration)
{
    glcd_model_set_pins(run->model, run->now, &run->pins);
    glcd_model_output output = glcd_model_output_at(run->model, run->now);
    require((output.db | output.driven) == 0xFF && output.next_ps > run->now);
    run->now += run->now < GLCD_MODEL_TIME_MAX ? duration : 0;
}

static void any_pins(struct run *run, uint8_t flags)
{
    uint8_t levels = next(run);
    run->pins = (glcd_model_pins){.e = levels & 1,
                                  .e2 = levels & 2,
                                  .rs = levels & 4,
                                  .rw = levels & 8,
                                  .rst_n = (levels & 0xF0) != 0xF0,
                                  .psb = run->pins.psb != ((levels & 0xF0) == 0xE0),
                                  .db = next(run),
                                  .db_driven = flags & 1 ? 0 : 0xFF,
                                  .db_unknown = flags & 2 ? 0x81 : 0,
                                  .cs1_n = levels & 16,
                                  .cs2_n = levels & 32};
    hold(run, flags & 4 ? -GLCD_MODEL_NS : (INT64_C(1) << next(run) % 62) - 1);
}

static void clock_once(struct run *run, bool e2)
{
    hold(run, GLCD_MODEL_US);
    *(e2 ? &run->pins.e2 : &run->pins.e) = true;
    hold(run, GLCD_MODEL_US);
    run->pins.e = run->pins.e2 = false;
    hold(run, GLCD_MODEL_US);
}

/* Well-formed traffic, which reaches the instructions far sooner than loose edges do. */
static void any_byte(struct run *run, uint8_t flags)
{
    uint8_t value = next(run);
    if (run->pins.psb) {
        run->pins = (glcd_model_pins){.rs = flags & 1,
                                      .rw = flags & 2,
                                      .rst_n = true,
                                      .psb = true,
                                      .db = value,
                                      .db_driven = flags & 2 ? 0 : 0xFF};
        clock_once(run, flags & 4);
    } else {
        uint32_t frame = 0xF80000U | (flags & 1U) << 17 | (value & 0xF0U) << 8 | (value & 15U) << 4;
        run->pins.rs = true;
        for (unsigned bit = 24; bit-- > 0;) {
            run->pins.rw = frame >> bit & 1;
            clock_once(run, false);
        }
    }
    hold(run, flags & 8 ? 0 : 100 * GLCD_MODEL_US);
}

static void any_fault(struct run *run, uint8_t flags)
{
    uint8_t value = next(run);
    if (flags == 0) {
        glcd_model_reset(run->model, run->now);
    } else if (flags == 1) {
        glcd_model_brown_out(run->model, run->now, value);
    } else if (flags == 2) {
        glcd_model_scramble(run->model, value);
    } else if (flags == 3) {
        glcd_model_set_oscillator(run->model, 1U << value % 32);
    } else if (flags == 4) {
        glcd_model_set_dead(run->model, value & 1);
    } else {
        glcd_model_inject(run->model, run->now, flags >> 1, flags & 1, value);
    }
}

/* Draws afresh, past the model's own cache, which trusts the version. */
static void look(struct run *run)
{
    glcd_model_glass glass;
    glcd_model_text text;
    uint64_t version = glcd_model_glass_version(run->model, run->now);
    require(glcd_model_glass_under(run->model, run->quirks, run->now, &glass, NULL));
    require(glcd_model_read_text(run->model, &text, NULL));
    require(version != run->version || memcmp(&glass, &run->glass, sizeof glass) == 0);
    run->version = version;
    run->glass = glass;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct run run = {.input = data, .left = size};
    glcd_model_config config = any_config(&run);
    run.model = glcd_model_create(&config, NULL);
    if (!run.model) {
        return 0;
    }
    run.pins = glcd_model_idle_pins(config.bus);
    for (unsigned looks = 0; run.left > 0;) {
        uint8_t step = next(&run);
        if (step < 0xE0) {
            (step < 0x90 ? any_byte : step < 0xD0 ? any_pins : any_fault)(&run, step & 15);
        } else if (looks++ < 8) {
            look(&run);
        }
    }
    glcd_model_finish(run.model, run.now);
    look(&run);
    glcd_model_why_blank(run.model, run.now);
    for (glcd_model_kind kind = GLCD_MODEL_VIOLATION; kind <= GLCD_MODEL_HINT; kind++) {
        run.findings -= glcd_model_count(run.model, kind);
    }
    require(run.findings == 0);
    glcd_model_destroy(run.model);
    return 0;
}
