// The native engine and its Verilog agree on every output in every cycle.
#include "tests/lib/unit.h"
#include "tests/rtl/lockstep/coverage.h"
#include "tests/rtl/lockstep/traffic.h"
#include "tests/rtl/lockstep/verilated_engine.h"

#include <inttypes.h>
#include <stdio.h>

enum {
    EPISODES = 50,
    EPISODE_CYCLES = 200000,
};

static struct native_engine native;
static struct verilated_engine *verilog;
static uint64_t mismatches;

static void compare(const char *which, const uint32_t *expected, const uint32_t *actual)
{
#define NAME(name, width, port) #name,
    static const char *const names[] = {WRAPPER_OUTPUTS(NAME) RAM_OUTPUTS(NAME)};
    for (size_t i = 0; i < OUTPUT_COUNT; i++) {
        if (expected[i] != actual[i] && mismatches++ == 0) {
            printf("# cycle %" PRIu64 ": %s is %#x natively and %#x in the %s\n", native.cycles,
                   names[i], expected[i], actual[i], which);
        }
    }
}

static void tick_all(struct traffic *traffic)
{
    const struct engine_in in = traffic->engine->in;
    native_engine_tick(traffic->engine);
#define VALUE(name, width, port) native.out.name,
    const uint32_t expected[] = {WRAPPER_OUTPUTS(VALUE) RAM_OUTPUTS(VALUE)};
    uint32_t actual[OUTPUT_COUNT];
    verilated_core_step(verilog, &in, actual);
    compare("core", expected, actual);
    if (in.features == NATIVE_ALL_FEATURES) {
        verilated_wrapper_step(verilog, &in, actual);
        compare("wrapper", expected, actual);
    }
    coverage_sample(&native, expected);
}

static struct traffic power_on(uint64_t seed, uint16_t features)
{
    verilated_engine_destroy(verilog);
    verilog = verilated_engine_create();
    native_engine_init(&native, NULL, NULL);
    native.in.features = features;
    mismatches = 0;
    return (struct traffic){&native, {seed}, tick_all};
}

// Half of the episodes have every feature, a tenth have none, and the rest have some.
static void ten_million_cycles_of_random_traffic(void **state)
{
    (void)state;
    struct random random = {0};
    for (uint64_t seed = 1; seed <= EPISODES; seed++) {
        uint16_t some = seed % 10 == 1 ? 0 : random_next(&random) & NATIVE_ALL_FEATURES;
        struct traffic traffic = power_on(seed, seed % 2 == 0 ? NATIVE_ALL_FEATURES : some);
        run_traffic(&traffic, EPISODE_CYCLES);
        if (mismatches > 0) {
            fail_msg("the engines differ with seed %" PRIu64, seed);
        }
    }
}

static void two_screens_in_turn(void **state)
{
    (void)state;
    struct traffic traffic = power_on(0, NATIVE_ALL_FEATURES);
    run_two_screens(&traffic);
    assert_int_equal(mismatches, 0);
}

static void a_panel_that_stays_busy(void **state)
{
    (void)state;
    struct traffic traffic = power_on(0, NATIVE_ALL_FEATURES);
    run_stuck_panel(&traffic);
    assert_int_equal(mismatches, 0);
}

static void the_traffic_reached_every_mode_and_state(void **state)
{
    (void)state;
    assert_int_equal(coverage_report_gaps(), 0);
}

static void a_planted_difference_is_noticed(void **state)
{
    (void)state;
    struct traffic traffic = power_on(1, NATIVE_ALL_FEATURES);
    native.state.backlight.phase = 1;
    run_traffic(&traffic, EPISODE_CYCLES / 10);
    assert_int_not_equal(mismatches, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ten_million_cycles_of_random_traffic),
        cmocka_unit_test(two_screens_in_turn),
        cmocka_unit_test(a_panel_that_stays_busy),
        cmocka_unit_test(the_traffic_reached_every_mode_and_state),
        cmocka_unit_test(a_planted_difference_is_noticed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
