/* Each kind of fault does what it says, when it is told to. */
#include "tests/sim/rig/fixture.h"

#define DISPLAY_ON 0x0C

static void shift_byte(uint8_t byte)
{
    const uint32_t bits = 0xF80000u | (byte & 0xF0u) << 8 | (byte & 0x0Fu) << 4;

    host.pins.rs = true;
    for (int bit = 23; bit >= 0; bit--) {
        host.pins.rw = (bits >> bit & 1) != 0;
        strobe();
    }
    pass(BYTE_CLOCKS);
}

static void add(struct rig_fault fault)
{
    struct error error;

    assert_true(rig_add_fault(&host.rig, &fault, &error));
}

static const glcd_model_st7920 *chip(void)
{
    return glcd_model_st7920_state(host.rig.model);
}

static uint64_t violations(void)
{
    return glcd_model_count(host.rig.model, GLCD_MODEL_VIOLATION);
}

static void a_strobe_is_doubled_or_lost_once(void **state)
{
    (void)state;
    start(GLCD_BUS_8BIT);
    add((struct rig_fault){.kind = RIG_FAULT_EXTRA_EDGE});
    write_byte(0x81);
    add((struct rig_fault){.kind = RIG_FAULT_LOST_EDGE});
    write_byte(0x82);
    write_byte(0x83);
    assert_int_equal(host.count, 3);
    assert_memory_equal(host.bytes, "\x81\x81\x83", 3);
    assert_int_equal(host.rig.faults_done, 2);
}

static void a_bit_error_changes_one_bit_and_no_timing(void **state)
{
    (void)state;
    start(GLCD_BUS_8BIT);
    add((struct rig_fault){.kind = RIG_FAULT_BIT_ERROR});
    write_byte(0x86);
    write_byte(0x86);
    assert_int_equal(__builtin_popcount(host.bytes[0] ^ 0x86u), 1);
    assert_int_equal(host.bytes[1], 0x86);
    assert_int_equal(violations(), 0);

    /* A serial bit takes 9 clocks here, and the tenth is bit 6 of the byte. */
    start(GLCD_BUS_SERIAL);
    add((struct rig_fault){.kind = RIG_FAULT_BIT_ERROR, .from_ps = in_clocks(9 * 9)});
    shift_byte(0x86);
    shift_byte(0x86);
    assert_memory_equal(host.bytes, "\xC6\x86", 2);
    assert_int_equal(violations(), 0);
}

static uint64_t lose_one_in_ten(uint64_t seed)
{
    struct rig_config config = config_for(GLCD_PANEL_SG12864, GLCD_BUS_8BIT);
    uint64_t pattern = 0;
    uint64_t lost_by_then = 0;

    config.seed = seed;
    power_on(&config);
    add((struct rig_fault){RIG_FAULT_LOST_EDGE, true, 10, in_clocks(9000), in_clocks(27000)});
    for (unsigned i = 1; i <= 4000; i++) {
        strobe();
        pattern = pattern * 31 + host.rises;
        assert_true(i > 1000 || host.rises == i);
        lost_by_then = i == 3001 ? host.rig.faults_done : lost_by_then;
    }
    assert_int_equal(host.rises + host.rig.faults_done, 4000);
    assert_int_equal(host.rig.faults_done, lost_by_then);
    assert_in_range(host.rig.faults_done, 150, 250);
    return pattern;
}

static void a_rate_follows_its_window_and_its_seed(void **state)
{
    const uint64_t first = lose_one_in_ten(1);

    (void)state;
    assert_int_equal(lose_one_in_ten(1), first);
    assert_int_not_equal(lose_one_in_ten(2), first);
}

static void the_panel_is_struck_on_time_while_the_pins_rest(void **state)
{
    (void)state;
    start(GLCD_BUS_8BIT);
    const glcd_model_st7920 before = *chip();
    add((struct rig_fault){RIG_FAULT_INJECT, true, DISPLAY_ON, in_clocks(100), 0});
    add((struct rig_fault){.kind = RIG_FAULT_SCRAMBLE, .from_ps = in_clocks(200)});
    add((struct rig_fault){.kind = RIG_FAULT_PANEL_RESET, .from_ps = in_clocks(300)});
    pass(100);
    assert_false(chip()->display_on);
    pass(100);
    assert_true(chip()->display_on);
    assert_memory_equal(chip()->gdram, before.gdram, sizeof before.gdram);
    pass(100);
    assert_true(chip()->display_on);
    assert_memory_not_equal(chip()->gdram, before.gdram, sizeof before.gdram);
    pass(1);
    assert_false(chip()->display_on);

    add((struct rig_fault){.kind = RIG_FAULT_BROWN_OUT});
    write_byte(DISPLAY_ON);
    assert_false(chip()->display_on);
}

static void slow_and_dead_panels_recover(void **state)
{
    (void)state;
    start(GLCD_BUS_8BIT);
    add((struct rig_fault){.kind = RIG_FAULT_DEAD, .until_ps = in_clocks(BYTE_CLOCKS)});
    write_byte(DISPLAY_ON);
    assert_false(chip()->display_on);
    write_byte(DISPLAY_ON);
    assert_true(chip()->display_on);

    add((struct rig_fault){.kind = RIG_FAULT_SLOW, .until_ps = in_clocks(BYTE_CLOCKS)});
    for (int i = 0; i < 4; i++) {
        write_byte(DISPLAY_ON);
    }
    assert_int_equal(glcd_model_tally_of(host.rig.model, GLCD_MODEL_RULE_BUSY)->count, 1);
}

static void a_host_reset_waits_for_its_strobe_and_then_holds_the_pins(void **state)
{
    (void)state;
    start(GLCD_BUS_8BIT);
    add((struct rig_fault){.kind = RIG_FAULT_HOST_RESET, .has_value = true, .value = 2});
    write_byte(0x81);
    assert_false(host.rig.resets_host);
    write_byte(0x82);
    assert_true(host.rig.resets_host);
    write_byte(0x83);
    pass(rig_cycle_at(&host.rig, RIG_HOST_RESET_PS));
    write_byte(0x84);
    assert_memory_equal(host.bytes, "\x81\x82\x84", 3);
}

static void a_random_series_keeps_its_period_and_the_schedule_has_a_limit(void **state)
{
    struct error error;

    (void)state;
    start(GLCD_BUS_8BIT);
    add((struct rig_fault){RIG_FAULT_RANDOM, true, 1, in_clocks(0), in_clocks(200000)});
    for (int i = 0; i < 300; i++) {
        write_byte(0x80);
    }
    assert_int_equal(host.rig.faults_done, 20);

    const struct rig_fault later = {.kind = RIG_FAULT_SCRAMBLE, .from_ps = RIG_SECOND};
    for (int i = 0; i < RIG_MAX_FAULTS; i++) {
        add(later);
    }
    assert_false(rig_add_fault(&host.rig, &later, &error));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_strobe_is_doubled_or_lost_once),
        cmocka_unit_test(a_bit_error_changes_one_bit_and_no_timing),
        cmocka_unit_test(a_rate_follows_its_window_and_its_seed),
        cmocka_unit_test(the_panel_is_struck_on_time_while_the_pins_rest),
        cmocka_unit_test(slow_and_dead_panels_recover),
        cmocka_unit_test(a_host_reset_waits_for_its_strobe_and_then_holds_the_pins),
        cmocka_unit_test(a_random_series_keeps_its_period_and_the_schedule_has_a_limit),
    };
    return cmocka_run_group_tests(tests, NULL, stop);
}
