/* The 4-bit bus, and DB when it floats or is fought over. */
#include "tests/sim/model/host.h"

static void nibbles(const uint8_t *values, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        host_strobe(false, (uint8_t)(values[i] << 4));
        host.now += host.pause;
    }
}

static void start_in_4_bit_mode(bool low_nibble)
{
    glcd_model_config config = host_config("sg12864", GLCD_MODEL_BUS_4BIT);
    config.start = (glcd_model_start){.four_bit = true, .low_nibble = low_nibble};
    host_start_with(config);
}

static void assert_prints(void)
{
    COMMAND(0x0C, 0x01, 0x06);
    host_print("ok");
    assert_string_equal(host_line(0), "ok              ");
    assert_true(ST7920->display_on);
}

TEST(open_low_bits_read_high)
{
    host_start("sg12864", GLCD_MODEL_BUS_4BIT);
    nibbles(BYTES(3));
    assert_int_equal(host.transfer.value, 0x3F);
    assert_true(ST7920->extended);
    assert_clean();
}

TEST(the_datasheets_4_bit_init_is_accepted)
{
    host_start("sg12864", GLCD_MODEL_BUS_4BIT);
    host_pulse_reset(10 * US);
    COMMAND(0x20, 0x20);
    assert_prints();
    assert_clean();
    assert_int_equal(glcd_model_writes(host.model), 7);
}

TEST(a_hurried_function_set_after_the_switch_is_not_lost)
{
    host_start("sg12864", GLCD_MODEL_BUS_4BIT);
    host_strobe(false, 0x20);
    COMMAND(0x20);
    assert_prints();
    assert_only(RULE(BUSY), 1);
}

TEST(lone_nibbles_resynchronise_from_any_state)
{
    for (unsigned stray = 0; stray <= 33; stray++) {
        start_in_4_bit_mode(false);
        if (stray < 32) {
            host_strobe(stray & 16, (uint8_t)(stray << 4));
            host.now += host.pause;
        } else if (stray == 32) {
            glcd_model_reset(host.model, host.now);
        }
        nibbles(BYTES(3, 3, 3, 2));
        COMMAND(0x20);
        assert_prints();
        assert_int_equal(glcd_model_count(host.model, GLCD_MODEL_VIOLATION), 0);
    }
}

TEST(a_byte_takes_rs_from_its_second_nibble)
{
    start_in_4_bit_mode(false);
    host_strobe(false, 0x40);
    assert_int_equal(glcd_model_writes(host.model), 0);
    host_strobe(true, 0x10);
    assert_int_equal(glcd_model_writes(host.model), 1);
    assert_int_equal(ST7920->ddram[0], 'A');
    assert_only(RULE(NIBBLE_PHASE), 1);
}

TEST(a_poll_of_one_nibble_loses_the_phase)
{
    start_in_4_bit_mode(false);
    host.pause = 0;
    COMMAND(0x80);
    host_read_strobe(false);
    host_strobe(false, 0x00);
    assert_int_equal(TALLY(NIBBLE_PHASE)->count, 1);
    assert_int_equal(TALLY(BUSY)->count, 1);
}

TEST(a_dropped_nibble_loses_the_phase)
{
    glcd_model_config config = host_config("sg12864", GLCD_MODEL_BUS_4BIT);
    config.start.four_bit = config.drop_when_busy = true;
    host_start_with(config);
    DATA('a');
    host_write_after(60 * US, true, 0x60);
    host_strobe(true, 0x20);
    assert_true(ST7920->low_nibble);
    assert_only(RULE(BUSY), 1);
}

TEST(a_capture_may_start_between_two_nibbles)
{
    start_in_4_bit_mode(true);
    host_strobe(true, 0x10);
    host_print("ok");
    assert_string_equal(host_line(0), "ok              ");
    assert_int_equal(glcd_model_writes(host.model), 2);
    assert_clean();
}

TEST(reads_come_in_two_nibbles_on_the_upper_wires)
{
    start_in_4_bit_mode(false);
    COMMAND(0x9A);
    DATA(0x5C);
    COMMAND(0x9A);
    assert_int_equal(host_read_strobe(false), 0x1F);
    assert_int_equal(host_read_strobe(false), 0xAF);
    host_read(true);
    assert_int_equal(host_read(true), 0x5C);
    assert_int_equal(host.transfer.value, 0x5C);
    assert_int_equal(glcd_model_reads(host.model), 3);
    assert_clean();
}

TEST(the_low_wires_do_not_matter_in_4_bit_mode)
{
    host_start("sg12864", GLCD_MODEL_BUS_8BIT);
    COMMAND(0x20);
    host.pins.e = true;
    host_hold(US);
    host.pins.db ^= 0x01;
    host_hold(NS);
    host.pins.db ^= 0x02;
    host.pins.e = false;
    host_hold(US);
    assert_clean();
}

TEST(data_on_four_wires_in_8_bit_mode_is_reported_once)
{
    host_start("sg12864", GLCD_MODEL_BUS_4BIT);
    host_strobe(true, 0x40);
    host_write_after(MS, true, 0x10);
    assert_only(RULE(BUS_WIDTH), 1);
}

static void read_with(bool db_is_wire, uint8_t driven, uint8_t unknown)
{
    glcd_model_config config = host_config("sg12864", GLCD_MODEL_BUS_8BIT);
    config.db_is_wire = db_is_wire;
    host_start_with(config);
    host.pins.rw = true;
    host_hold(US);
    host.pins.e = true;
    host_hold(US);
    host.pins.db_driven = driven;
    host.pins.db_unknown = unknown;
    host_hold(US);
    host.pins.db = 0;
    host_hold(US);
    host.pins.e = false;
    host_hold(US);
}

TEST(driving_db_during_a_read_is_contention)
{
    read_with(false, 0x10, 0);
    assert_only(RULE(CONTENTION), 1);
    read_with(true, 0xFF, 0);
    assert_clean();
    read_with(true, 0xFF, 0x04);
    assert_only(RULE(CONTENTION), 1);
}

TEST(floating_or_unknown_data_reads_high_and_is_reported)
{
    for (int unknown = 0; unknown < 2; unknown++) {
        host_start("sg12864", GLCD_MODEL_BUS_8BIT);
        host.pins.db = 0x01;
        host.pins.db_driven = unknown ? 0xFF : 0x7F;
        host.pins.db_unknown = unknown ? 0x80 : 0;
        host.pins.e = true;
        host_hold(US);
        host.pins.e = false;
        host_hold(US);
        assert_int_equal(host.transfer.value, 0x81);
        assert_only(RULE(UNDEFINED_DATA), 1);
    }
}

TEST(only_one_nibble_is_spare_after_the_switch)
{
    host_start("sg12864", GLCD_MODEL_BUS_4BIT);
    host_strobe(false, 0x20);
    host_strobe(false, 0x00);
    host_strobe(false, 0x00);
    assert_true(ST7920->low_nibble);
    assert_only(RULE(BUSY), 1);
}

TEST(an_injected_switch_to_8_bits_forgets_a_first_nibble)
{
    start_in_4_bit_mode(false);
    host_strobe(false, 0x80);
    glcd_model_inject(host.model, host.now, 0, false, 0x30);
    assert_false(ST7920->low_nibble);
}

int main(void)
{
    return host_run_tests();
}
