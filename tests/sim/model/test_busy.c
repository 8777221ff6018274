/* The ST7920's execution times, its busy flag, and the waits after power-on. */
#include "tests/sim/model/host.h"

static glcd_model_config paced(const char *panel, glcd_model_limits limits, uint32_t khz)
{
    glcd_model_config config = host_config(panel, GLCD_MODEL_BUS_8BIT);
    config.limits = limits;
    config.byte_ns = 16000;
    config.oscillator_hz = khz * 1000;
    return config;
}

/* After the instruction `first`, a byte may come `ns` later and no sooner. */
static void check_wait(glcd_model_config config, uint8_t first, bool then_rs, int64_t ns)
{
    for (uint64_t early = 0; early < 2; early++) {
        host_start_with(config);
        host_strobe(false, first);
        host_write_after((ns - (int64_t)early) * NS, then_rs, 0x30);
        assert_only(RULE(BUSY), early);
        assert_int_equal(host.transfer.busy, early);
    }
    assert_int_equal(host.finding.measured_ps, (ns - 1) * NS);
    assert_in_range(host.finding.required_ps, (ns - 1) * NS + 1, ns * NS);
}

TEST(each_module_has_its_own_execution_times)
{
    static const struct {
        const char *panel;
        int64_t clear_us, home_us;
    } modules[] = {{"sg12864", 1600, 72},
                   {"fm12864", 4600, 4600},
                   {"smg12864zk", 4600, 4600},
                   {"hs12832", 1600, 72},
                   {"st7920-128x64", 1600, 72}};
    for (size_t i = 0; i < COUNT_OF(modules); i++) {
        glcd_model_config config = host_config(modules[i].panel, GLCD_MODEL_BUS_8BIT);
        check_wait(config, 0x01, false, modules[i].clear_us * 1000);
        check_wait(config, 0x02, false, modules[i].home_us * 1000);
        check_wait(config, 0x03, false, modules[i].home_us * 1000);
        check_wait(config, 0x0C, false, 72000);
        check_wait(config, 0x80, true, 72000);
        config.start.extended = true;
        check_wait(config, 0x01, false, 72000); /* standby */
        check_wait(config, 0x02, false, 72000); /* scroll select */
    }
}

TEST(times_scale_with_the_oscillator)
{
    check_wait(paced("sg12864", GLCD_MODEL_LIMITS_DATASHEET, 470), 0x0C, false, 82724);
    check_wait(paced("sg12864", GLCD_MODEL_LIMITS_DATASHEET, 600), 0x0C, false, 64800);
    check_wait(paced("sg12864", GLCD_MODEL_LIMITS_DATASHEET, 270), 0x01, false, 3200000);
    check_wait(paced("sg12864", GLCD_MODEL_LIMITS_FAST, 270), 0x0C, true, 90000);
    assert_int_equal(TALLY(BUSY)->limit_ps, 40 * US);
    assert_int_equal(glcd_model_scan_ps(host.model) / US, 36666);
}

TEST(fast_and_custom_paces_keep_the_long_instructions)
{
    check_wait(paced("sg12864", GLCD_MODEL_LIMITS_FAST, 540), 0x0C, false, 20000);
    check_wait(paced("sg12864", GLCD_MODEL_LIMITS_FAST, 540), 0x02, false, 20000);
    check_wait(paced("sg12864", GLCD_MODEL_LIMITS_FAST, 540), 0x80, true, 45000);
    check_wait(paced("sg12864", GLCD_MODEL_LIMITS_FAST, 540), 0x01, true, 1600000);
    check_wait(paced("fm12864", GLCD_MODEL_LIMITS_FAST, 540), 0x02, false, 4600000);
    check_wait(paced("sg12864", GLCD_MODEL_LIMITS_CUSTOM, 540), 0x80, true, 16000);
    check_wait(paced("sg12864", GLCD_MODEL_LIMITS_CUSTOM, 540), 0x01, true, 1600000);

    host_start_with(paced("sg12864", GLCD_MODEL_LIMITS_FAST, 540));
    host_strobe(true, 'a');
    host_write_after(20 * US, true, 'b');
    assert_clean();
    host_write_after(45 * US - NS, false, 0x80);
    assert_only(RULE(BUSY), 1);
}

TEST(the_first_nibble_must_already_wait)
{
    glcd_model_config config = host_config("sg12864", GLCD_MODEL_BUS_4BIT);
    config.start.four_bit = true;
    host_start_with(config);
    DATA('a');
    host_write_after(72 * US, true, 0x60);
    host_strobe(true, 0x20);
    assert_clean();
    host_write_after(72 * US - NS, true, 0x60);
    host_strobe(true, 0x30);
    assert_only(RULE(BUSY), 1);
    assert_true(host.transfer.busy);
    assert_string_equal(host_line(0), "abc             ");
}

TEST(serial_bytes_are_judged_from_completion_to_completion)
{
    host_start("sg12864", GLCD_MODEL_BUS_SERIAL);
    host.pause = (72 - 24) * US;
    host_print("abc");
    assert_clean();
    assert_int_equal(host.transfer.time_ps, host.completed);
    host.now -= NS;
    host_print("d");
    assert_only(RULE(BUSY), 1);
}

TEST(a_write_during_busy_is_executed_unless_dropped)
{
    glcd_model_config config = host_config("sg12864", GLCD_MODEL_BUS_8BIT);
    host_start_with(config);
    host.pause = 24 * US; /* 40 us a byte */
    host_print("abcde");
    assert_only(RULE(BUSY), 4);
    assert_string_equal(host_line(0), "abcde           ");

    config.drop_when_busy = true;
    host_start_with(config);
    host.pause = 24 * US;
    host_print("abcd");
    assert_only(RULE(BUSY), 2);
    assert_true(host.transfer.ignored);
    assert_string_equal(host_line(0), "ac              ");
    assert_int_equal(glcd_model_writes(host.model), 4);
}

TEST(every_byte_within_a_clear_is_reported)
{
    host_start("sg12864", GLCD_MODEL_BUS_8BIT);
    host.pause = 484 * US; /* 500 us a byte */
    COMMAND(0x01, 0x06, 0x06, 0x06, 0x06);
    assert_only(RULE(BUSY), 3);
    assert_int_equal(TALLY(BUSY)->first.measured_ps, 500 * US);
    assert_int_equal(TALLY(BUSY)->tightest.required_ps, 1600 * US);
}

TEST(the_flag_falls_when_the_instruction_ends)
{
    host_start("sg12864", GLCD_MODEL_BUS_8BIT);
    host_strobe(false, 0x95);
    int64_t ready = host.completed + 72 * US;
    assert_int_equal(glcd_model_ready_at(host.model), ready);
    assert_int_equal(host_read_strobe(false), 0x95);
    host.pins.e = true;
    host_hold(US);
    assert_int_equal(glcd_model_output_at(host.model, host.now).next_ps, ready);
    assert_int_equal(glcd_model_output_at(host.model, ready - NS).db, 0x95);
    assert_int_equal(glcd_model_output_at(host.model, ready).db, 0x15);
    assert_int_equal(glcd_model_ready_at(host.model), ready); /* a status read takes no time */
    assert_clean();
}

TEST(a_ram_read_waits_and_takes_time)
{
    host_start("sg12864", GLCD_MODEL_BUS_8BIT);
    COMMAND(0x80);
    host_read_strobe(true);
    assert_int_equal(glcd_model_ready_at(host.model), host.completed + 72 * US);
    host_read_strobe(true);
    assert_only(RULE(BUSY), 1);
}

TEST(polling_is_clean_where_a_timed_wait_is_not)
{
    host_start("sg12864", GLCD_MODEL_BUS_8BIT);
    assert_true(glcd_model_set_oscillator(host.model, 270000));
    host.pause = 0;
    for (int i = 0; i < 4; i++) {
        while (host_read(false) & 0x80) {
        }
        DATA('x');
    }
    assert_clean();
    host_write_after(83 * US, true, 'x');
    assert_only(RULE(BUSY), 1);
}

static void poll_a_real_chip(uint8_t status, uint8_t driven)
{
    glcd_model_config config = host_config("sg12864", GLCD_MODEL_BUS_8BIT);
    config.db_is_wire = true;
    host_start_with(config);
    host_strobe(false, 0x0C);
    host.pins = (glcd_model_pins){
        .rw = true, .rst_n = true, .psb = true, .db = status, .db_driven = driven};
    host_hold(US);
    host.pins.e = true;
    host_hold(US);
    host.pins.e = false;
    host_hold(US);
    assert_int_equal(host.transfer.value, driven ? status : 0x80);
    host_strobe(false, 0x06);
}

TEST(a_captured_flag_outranks_the_datasheet)
{
    poll_a_real_chip(0x03, 0xFF);
    assert_clean();
    poll_a_real_chip(0x83, 0xFF);
    assert_only(RULE(BUSY), 1);
    poll_a_real_chip(0x03, 0x00);
    assert_only(RULE(BUSY), 1);
}

static void power_on(int64_t time)
{
    glcd_model_config config = host_config("sg12864", GLCD_MODEL_BUS_8BIT);
    config.power_on_seen = true;
    config.power_on_ps = time;
    host_start_with(config);
    host.completed = time;
}

TEST(the_chip_ignores_bytes_for_40_ms)
{
    power_on(-5 * MS);
    assert_int_equal(glcd_model_ready_at(host.model), 35 * MS);
    assert_int_equal(host_read(false), 0x80);
    host.completed = -5 * MS;
    host_write_after(40 * MS, false, 0x0C);
    assert_clean();
    assert_true(ST7920->display_on);
    host_write_after(MS, false, 0x0C);
    assert_int_equal(TALLY(POWER_ON_WAIT)->measurements, 1);

    power_on(0);
    host_write_after(40 * MS - NS, false, 0x0C);
    assert_only(RULE(POWER_ON_WAIT), 1);
    assert_true(host.transfer.ignored && !ST7920->display_on);
    assert_int_equal(glcd_model_writes(host.model), 1);
}

TEST(the_init_flow_has_three_pauses)
{
    static const uint8_t flow[] = {0x30, 0x30, 0x0C, 0x01, 0x06, 0x01, 0x0C, 0x80};
    static const int64_t before_us[] = {40000, 100, 72, 100, 10000, 72, 1600, 72};
    static const size_t shortened[] = {COUNT_OF(flow), 1, 3, 4};
    for (size_t i = 0; i < COUNT_OF(shortened); i++) {
        power_on(0);
        for (size_t step = 0; step < COUNT_OF(flow); step++) {
            host_write_after(before_us[step] * US - (step == shortened[i] ? NS : 0), false,
                             flow[step]);
        }
        host_write_after(72 * US, true, 'a');
        assert_only(RULE(INIT_WAIT), i > 0);
    }
}

TEST(a_poll_stands_in_for_the_fast_wait_after_rs_changes)
{
    host_start_with(paced("sg12864", GLCD_MODEL_LIMITS_FAST, 540));
    host_strobe(false, 0x80);
    host.now += 4 * US;
    assert_int_equal(host_read_strobe(false), 0x00);
    host_strobe(true, 'a');
    assert_clean();
}

TEST(the_flag_falls_40_ms_after_power_on)
{
    power_on(0);
    host.pins.rw = true;
    host_hold(US);
    host.pins.e = true;
    host_hold(US);
    assert_int_equal(glcd_model_output_at(host.model, host.now).next_ps, 40 * MS);
    assert_int_equal(glcd_model_output_at(host.model, 40 * MS).db, 0x00);
    assert_int_equal(TALLY(POWER_ON_WAIT)->limit_ps, 40 * MS);
}

int main(void)
{
    return host_run_tests();
}
