#include "tests/firmware/driver/margins.h"

#include <stdio.h>

/* A full 128x64 frame: 512 words, and two address bytes for each of 32 rows. */
#define FULL_FRAME_WRITES 1088

double full_frame_ms(glcd_config_t config)
{
    config.clock_hz = config.clock_hz != 0 ? config.clock_hz : 12000000;
    config.no_healing = true;
    start(config);
    if (config.pacing == GLCD_PACING_BUSY) { /* it goes at the chip's own pace */
        assert_true(glcd_model_set_oscillator(f.model, 540000));
    }
    picture_t dark = blank_picture();
    memset(dark.dots, 0xFF, sizeof dark.dots);
    bench_run(f.bench, 1 * MS);
    const int64_t began = bench_now(f.bench);
    assert_int_equal(show(&dark), FULL_FRAME_WRITES);
    assert_clean();
    return (double)(glcd_model_ready_at(f.model) - began) / (double)MS;
}

/* The model holds the 2.7 V table. Its rules up to the busy time are the times of the pins. */
static void assert_margins(void)
{
    uint32_t measured = 0;
    for (glcd_model_rule rule = 0; rule < GLCD_MODEL_RULE_BUSY; rule++) {
        const glcd_model_tally *tally = glcd_model_tally_of(f.model, rule);
        const int64_t time = tally->tightest.measured_ps, limit = tally->tightest.required_ps;
        measured += tally->measurements != 0;
        if (tally->measurements != 0 && (time < 2 * limit || time < limit + 100 * GLCD_MODEL_NS)) {
            fail_msg("%u Hz, bus %d: %s is %lld ps", f.config.clock_hz, f.config.bus,
                     glcd_model_rule_at(rule)->name, (long long)time);
        }
    }
    assert_true(measured >= 5);
}

static void assert_safe(glcd_config_t config)
{
    const double ms = full_frame_ms(config);
    printf("# %u MHz, %s, %s%s: %.2f ms\n", config.clock_hz / 1000000, glcd_bus_name(config.bus),
           glcd_pacing_name(config.pacing), config.allow_reads ? ", reads" : "", ms);
    assert_true(ms <= (config.bus == GLCD_BUS_4BIT ? 96 : 91));
    assert_margins();
}

void assert_margins_at(uint32_t clock_hz)
{
    static const glcd_config_t configs[] = {
        {.bus = GLCD_BUS_8BIT},
        {.bus = GLCD_BUS_4BIT, .allow_reads = true},
        {.bus = GLCD_BUS_4BIT, .allow_reads = true, .pacing = GLCD_PACING_BUSY},
        {.bus = GLCD_BUS_SERIAL},
    };
    for (size_t i = 0; i < COUNT_OF(configs); i++) {
        glcd_config_t config = configs[i];
        config.clock_hz = clock_hz;
        assert_safe(config);
    }
}
