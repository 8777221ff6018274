/* The serial bus's framing, and PSB. */
#include "tests/sim/model/host.h"

TEST(serial_ignores_dl_and_takes_many_bytes_after_one_sync)
{
    host_start("sg12864", GLCD_MODEL_BUS_SERIAL);
    COMMAND(0x24, 0x26, 0x20);
    assert_true(ST7920->serial && ST7920->graphics);
    host_shift(0xFA, 8);
    for (uint32_t low = 1; low <= 3; low++) {
        host_shift(0x6000 | low << 4, 16);
        host.now += host.pause;
    }
    assert_string_equal(host_line(0), "abc             ");
    assert_int_equal(glcd_model_writes(host.model), 6);
    assert_clean();
}

TEST(sclk_may_idle_high)
{
    glcd_model_config config = host_config("sg12864", GLCD_MODEL_BUS_SERIAL);
    host_start_with(config);
    host.pins.rs = false;
    host_hold(US);
    host.pins.e = true;
    host_hold(US);
    host.pins.rs = true;
    host_hold(US);
    for (int bit = 23; bit >= 0; bit--) {
        host.pins.e = false;
        host.pins.rw = 0xFA4010 >> bit & 1;
        host_hold(US);
        host.pins.e = true;
        host_hold(US);
    }
    assert_int_equal(ST7920->ddram[0], 'A');
    assert_clean();
}

TEST(five_ones_resynchronise_at_any_bit)
{
    for (unsigned extra = 1; extra < 16; extra++) {
        for (uint32_t last = 0; last < 2; last++) {
            host_start("sg12864", GLCD_MODEL_BUS_SERIAL);
            COMMAND(0x06);
            host_shift(last, extra);
            COMMAND(0x93);
            assert_int_equal(host_line(0)[0], ' ');
            assert_int_equal(ST7920->address, 0x13);
            assert_true(TALLY(SERIAL_FRAMING)->count > 0);
        }
    }
}

TEST(cs_low_clears_the_bit_count_and_the_sync)
{
    host_start("sg12864", GLCD_MODEL_BUS_SERIAL);
    host_shift(0xFA4, 12);
    host.pins.rs = false;
    host_hold(US);
    assert_only(RULE(SERIAL_FRAMING), 1);
    host.pins.rs = true;
    host_shift(0x0104010, 28);
    assert_int_equal(glcd_model_writes(host.model), 0);
    DATA('a');
    assert_int_equal(ST7920->ddram[0], 'a');
}

TEST(clocks_while_cs_is_low_are_reported_and_not_taken)
{
    host_start("sg12864", GLCD_MODEL_BUS_SERIAL);
    COMMAND(0x0C);
    for (uint64_t burst = 1; burst <= 2; burst++) {
        host.pins.rs = false;
        host_hold(US);
        host_shift(0xFA4010, burst == 1 ? 1 : 24);
        host.pins.rs = true;
        host_hold(US);
        assert_only(RULE(CLOCK_WHILE_DESELECTED), burst);
    }
    assert_int_equal(glcd_model_writes(host.model), 1);
}

TEST(bad_framing_is_reported)
{
    static const uint32_t frames[] = {0xFA4001 /* 0000DDDD */, 0xFB4010, 0xFC0000, 0x5A4010};
    for (size_t i = 0; i < COUNT_OF(frames); i++) {
        host_start("sg12864", GLCD_MODEL_BUS_SERIAL);
        host_shift(frames[i], 24);
        glcd_model_finish(host.model, host.now);
        assert_int_equal(TALLY(SERIAL_FRAMING)->count, 1);
    }
}

TEST(psb_high_on_serial_traffic_is_named)
{
    for (glcd_model_bus wiring = GLCD_MODEL_BUS_8BIT; wiring <= GLCD_MODEL_BUS_SERIAL; wiring++) {
        host_start("fm12864", wiring);
        host.bus = GLCD_MODEL_BUS_SERIAL;
        host.pins.psb = host.pins.rs = true;
        COMMAND(0x30, 0x0C);
        assert_int_equal(TALLY(PSB)->count, 1);
        assert_false(ST7920->display_on);
    }
}

TEST(psb_low_on_parallel_traffic_is_named)
{
    host_start("fm12864", GLCD_MODEL_BUS_8BIT);
    host.pins.psb = false;
    COMMAND(0x30, 0x0C);
    assert_int_equal(TALLY(PSB)->count, 1);
    assert_int_equal(glcd_model_writes(host.model), 0);
}

TEST(ones_before_cs_falls_do_not_count_towards_a_sync)
{
    host_start("sg12864", GLCD_MODEL_BUS_SERIAL);
    host_shift(0x7, 3);
    host.pins.rs = false;
    host_hold(US);
    host.pins.rs = true;
    DATA('a');
    assert_clean();
}

TEST(another_devices_clocks_are_reported_before_the_first_selection_too)
{
    host_start("sg12864", GLCD_MODEL_BUS_SERIAL);
    host.pins.rs = false;
    host_hold(US);
    host_shift(0, 2);
    assert_only(RULE(CLOCK_WHILE_DESELECTED), 1);
}

int main(void)
{
    return host_run_tests();
}
