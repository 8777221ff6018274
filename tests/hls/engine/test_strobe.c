#include "tests/hls/engine/probe.h"

static const struct seen_strobe *const seen = probe.strobes;

static void send_two(uint32_t first, uint32_t second)
{
    queue(first);
    queue(second);
    run_until_idle();
}

static void setup_pulse_and_hold_are_their_registers(void **state)
{
    (void)state;
    set_times(7, 11, 13, 1, 1);
    set(GLCD_REG_CONTROL, GLCD_CONTROL_4BIT);
    send_two(GLCD_ENTRY_RS | 0xA5, GLCD_ENTRY_ONE_STROBE | 0x3C);
    assert_int_equal(probe.count, 3);
    assert_int_equal(seen[0].db >> 4, 0xA);
    assert_int_equal(seen[1].db >> 4, 0x5);
    assert_int_equal(seen[2].db, 0x3C);
    for (uint32_t i = 0; i < 3; i++) {
        assert_int_equal(seen[i].setup, 7);
        assert_int_equal(seen[i].fall - seen[i].rise, 11);
        assert_int_equal(seen[i].rs, i < 2);
        assert_true(seen[i].driving && !seen[i].rw && !seen[i].e2);
    }
    assert_int_equal(seen[0].hold, 13);
    assert_true(seen[1].hold >= 13);
}

static void zero_is_the_longest_time(void **state)
{
    (void)state;
    set_times(0, 0, 0, 0, 0);
    send_two(1, 2);
    assert_int_equal(seen[0].setup, 256);
    assert_int_equal(seen[0].fall - seen[0].rise, 256);
    assert_int_equal(seen[1].rise - seen[0].fall, 16384);
}

static void the_cycle_runs_from_rise_to_rise(void **state)
{
    (void)state;
    set_times(1, 3, 1, 2047, 1);
    send_two(1, 2);
    assert_int_equal(seen[1].rise - seen[0].rise, 2047);
}

static void a_byte_waits_from_the_last_fall_and_longer_after_rs_changes(void **state)
{
    (void)state;
    set_times(1, 3, 1, 1, GLCD_PACE_USE_SWITCH | 500 << 16 | 200);
    set(GLCD_REG_CONTROL, GLCD_CONTROL_4BIT);
    send_two(1, 2);
    send_two(GLCD_ENTRY_RS | 3, GLCD_ENTRY_RS | 4);
    assert_int_equal(seen[2].rise - seen[1].fall, 200);
    assert_int_equal(seen[4].rise - seen[3].fall, 500);
    assert_int_equal(seen[6].rise - seen[5].fall, 200);
}

static void a_delay_counts_from_the_byte_before(void **state)
{
    (void)state;
    set_times(1, 200, 1, 1, 1);
    queue(1);
    send_two(GLCD_ENTRY_DELAY | 5, 2);
    assert_in_range(seen[1].rise - seen[0].fall, 5 * 1024, 5 * 1024 + 10);
}

static void a_serial_byte_is_framed_as_the_datasheet_says(void **state)
{
    (void)state;
    set_times(2, 3, 1, 1, 400);
    set(GLCD_REG_CONTROL, GLCD_CONTROL_SERIAL);
    send_two(0x96, GLCD_ENTRY_RS | 0x4B);
    uint64_t bits = 0;
    for (uint32_t i = 0; i < probe.count; i++) {
        assert_true(seen[i].rs && !seen[i].driving);
        bits = bits << 1 | seen[i].rw;
    }
    assert_int_equal(probe.count, 48);
    assert_int_equal(bits, 0xF89060FA40B0);
    assert_int_equal(seen[47].rise - seen[23].rise, 400);
}

static void a_read_turns_the_bus_round_and_back(void **state)
{
    (void)state;
    set_times(2, 3, 4, 1, 1);
    set(GLCD_REG_CONTROL, GLCD_CONTROL_ALLOW_READS);
    probe.engine.in.lcd_db_i = 0x6D;
    queue(1);
    send_two(GLCD_ENTRY_READ | GLCD_ENTRY_RS, 2);
    assert_true(seen[1].rw && seen[1].rs && !seen[1].driving);
    assert_true(!seen[2].rw && seen[2].driving);
    assert_true(seen[1].setup >= 2 && seen[1].hold >= 4 && seen[2].setup >= 2);
    assert_int_equal(get(GLCD_REG_STATUS), 0x6D << GLCD_STATUS_DATA_SHIFT);
}

static void a_read_without_the_opt_in_is_reported_and_not_made(void **state)
{
    (void)state;
    static const uint32_t controls[] = {0, GLCD_CONTROL_POLL,
                                        GLCD_CONTROL_SERIAL | GLCD_CONTROL_ALLOW_READS};
    for (size_t i = 0; i < COUNT_OF(controls); i++) {
        set(GLCD_REG_CONTROL, controls[i]);
        send_two(GLCD_ENTRY_READ, GLCD_ENTRY_READ | GLCD_ENTRY_RS);
        assert_int_equal(get(GLCD_REG_STATUS), GLCD_STATUS_READ_REFUSED);
        set(GLCD_REG_STATUS, GLCD_STATUS_READ_REFUSED);
    }
    assert_int_equal(probe.count, 0);
    set(GLCD_REG_CONTROL, GLCD_CONTROL_POLL);
    send_two(1, 2);
    assert_int_equal(probe.count, 2);
}

static void polling_sends_as_soon_as_the_flag_clears(void **state)
{
    (void)state;
    set_times(1, 1, 1, 1, 5000);
    set(GLCD_REG_CONTROL, GLCD_CONTROL_ALLOW_READS | GLCD_CONTROL_POLL);
    probe.engine.in.lcd_db_i = 0x80;
    queue(GLCD_ENTRY_NO_POLL | 1);
    queue(GLCD_ENTRY_RS | 2);
    run(300);
    probe.engine.in.lcd_db_i = 0x7F;
    run(30);
    assert_false(get(GLCD_REG_STATUS) & GLCD_STATUS_BUSY);
    assert_true(probe.count > 10);
    for (uint32_t i = 0; i < probe.count; i++) {
        assert_int_equal(seen[i].rw, i != 0 && i != probe.count - 1);
        assert_int_equal(seen[i].rs, i == probe.count - 1);
    }
}

static void a_poll_of_one_chip_does_not_speak_for_the_other(void **state)
{
    (void)state;
    const uint32_t polling = GLCD_CONTROL_ALLOW_READS | GLCD_CONTROL_POLL;
    set_times(1, 50, 1, 1, 5000);
    set(GLCD_REG_GEOMETRY, GLCD_GEOMETRY_SED1520);
    set(GLCD_REG_CONTROL, polling);
    queue(1);
    run(20);
    set(GLCD_REG_CONTROL, polling | GLCD_CONTROL_ABORT);
    queue(GLCD_ENTRY_E2 | 2);
    run_until_idle();
    assert_int_equal(probe.count, 3);
    assert_true(probe.strobes[0].rw && !probe.strobes[0].e2);
    assert_true(probe.strobes[1].rw && probe.strobes[1].e2);
}

static void a_stuck_flag_times_out_and_the_byte_is_still_sent(void **state)
{
    (void)state;
    set_times(1, 1, 1, 2000, 1);
    set(GLCD_REG_CONTROL, GLCD_CONTROL_ALLOW_READS | GLCD_CONTROL_POLL);
    probe.engine.in.lcd_db_i = 0xFF;
    send_two(1, 2);
    const struct seen_strobe *first_write = &seen[probe.count - 2];
    assert_true(get(GLCD_REG_STATUS) & GLCD_STATUS_PANEL_STUCK);
    assert_true(!first_write->rw && first_write->db == 1);
    assert_in_range(first_write->rise - seen[0].rise, 2048 * 1024, 2054 * 1024);
}

enum disturbance {
    RESET,
    ABORT,
    OTHER_BUS,
    SHORTER_TIMES,
    PRESENT,
    DISTURBANCES
};

static void disturb(enum disturbance disturbance, uint32_t control)
{
    if (disturbance == RESET) {
        probe.engine.in.reset = true;
        run(1);
        probe.engine.in.reset = false;
    } else if (disturbance == ABORT) {
        set(GLCD_REG_CONTROL, control | GLCD_CONTROL_ABORT);
    } else if (disturbance == OTHER_BUS) {
        set(GLCD_REG_CONTROL, (control + 1) % 3);
    } else if (disturbance == SHORTER_TIMES) {
        set(GLCD_REG_STROBE, 0x030403);
    } else {
        set(GLCD_REG_PRESENT, 0);
    }
}

static void nothing_in_mid_byte_makes_a_runt_or_half_a_byte(void **state)
{
    (void)state;
    static const uint32_t strobes_in_byte[] = {1, 2, 24};
    for (uint32_t round = 0; round < 3 * DISTURBANCES * 40; round++) {
        const uint32_t control = round % 3;
        probe.count = 0;
        set(GLCD_REG_CONTROL, control);
        set(GLCD_REG_STROBE, 0x060706);
        queue(round % 2 == 0 ? 0x5A : GLCD_ENTRY_RS | 0xA5);
        run(5 + round / (3 * DISTURBANCES));
        disturb(round / 3 % DISTURBANCES, control);
        run_until_idle();
        run(1000);
        assert_int_equal(probe.count, strobes_in_byte[control]);
        for (uint32_t i = 0; i < probe.count; i++) {
            assert_true(seen[i].setup >= 3 && seen[i].fall - seen[i].rise >= 4);
            assert_true(seen[i].hold == 0 || seen[i].hold >= 3);
        }
    }
}

static void an_abort_drops_all_that_has_not_begun(void **state)
{
    (void)state;
    set_times(1, 100, 1, 1, 1);
    queue(1);
    queue(2);
    queue(3);
    set(GLCD_REG_PRESENT, GLCD_PRESENT_WHOLE);
    set(GLCD_REG_CONTROL, GLCD_CONTROL_ABORT);
    run(5000);
    assert_int_equal(probe.count, 1);
    assert_int_equal(get(GLCD_REG_STATUS), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        probe_test(setup_pulse_and_hold_are_their_registers),
        probe_test(zero_is_the_longest_time),
        probe_test(the_cycle_runs_from_rise_to_rise),
        probe_test(a_byte_waits_from_the_last_fall_and_longer_after_rs_changes),
        probe_test(a_delay_counts_from_the_byte_before),
        probe_test(a_serial_byte_is_framed_as_the_datasheet_says),
        probe_test(a_read_turns_the_bus_round_and_back),
        probe_test(a_read_without_the_opt_in_is_reported_and_not_made),
        probe_test(polling_sends_as_soon_as_the_flag_clears),
        probe_test(a_poll_of_one_chip_does_not_speak_for_the_other),
        probe_test(a_stuck_flag_times_out_and_the_byte_is_still_sent),
        probe_test(nothing_in_mid_byte_makes_a_runt_or_half_a_byte),
        probe_test(an_abort_drops_all_that_has_not_begun),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
