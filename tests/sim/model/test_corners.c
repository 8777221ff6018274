/* Cases at the edge of a rule: the half of a word, the pin or the clock that it must not miss, and
 * those that it must leave alone. */
#include "tests/sim/model/host.h"

TEST(data_may_change_at_once_after_a_read)
{
    glcd_model_config config = host_config("sg12864", GLCD_MODEL_BUS_8BIT);
    config.db_is_wire = true;
    host_start_with(config);
    host.pins.rw = true;
    host.pins.db = 0x00;
    host.pins.db_driven = 0xFF;
    host_hold(US);
    host.pins.e = true;
    host_hold(US);
    host.pins.e = false;
    host_hold(NS);
    host.pins.db = 0xFF;
    host_hold(US);
    assert_int_equal(glcd_model_reads(host.model), 1);
    assert_clean();
}

TEST(every_padding_bit_of_a_serial_byte_must_be_zero)
{
    static const uint32_t padding[] = {0x800, 0x400, 0x200, 0x100, 0x8, 0x4, 0x2, 0x1};
    for (size_t i = 0; i < COUNT_OF(padding); i++) {
        host_start("sg12864", GLCD_MODEL_BUS_SERIAL);
        host_shift(0xF800C0 | padding[i], 24);
        assert_only(RULE(SERIAL_FRAMING), 1);
    }
}

TEST(cs_setup_concerns_only_the_first_clock)
{
    host_start("sg12864", GLCD_MODEL_BUS_SERIAL);
    host.pins.rs = false;
    host_hold(US);
    host.pins.rs = true;
    COMMAND(0x0C);
    assert_int_equal(TALLY(CS_SETUP)->measurements, 1);
}

TEST(an_st7920_has_no_second_enable)
{
    host_start("sg12864", GLCD_MODEL_BUS_8BIT);
    host.enables = RIGHT;
    COMMAND(0x0C);
    assert_int_equal(glcd_model_writes(host.model), 0);
    assert_false(ST7920->display_on);
}

TEST(an_execution_time_is_never_rounded_in_the_hosts_favour)
{
    glcd_model_config config = host_config("sg12864", GLCD_MODEL_BUS_8BIT);
    config.oscillator_hz = 470000;
    host_start_with(config);
    /* 72 us at 540 kHz is 82,723,404.26 ps at 470 kHz. */
    assert_int_equal(TALLY(BUSY)->limit_ps, 82723405);
}

TEST(graphics_invert_text_in_both_halves_of_a_word)
{
    host_start("sg12864", GLCD_MODEL_BUS_8BIT);
    COMMAND(0x0C, 0x40);
    DATA(0xCC, 0xCC);
    COMMAND(0x80);
    DATA(0x00, 0x00);
    COMMAND(0x34, 0x36, 0x80, 0x80);
    DATA(0xAA, 0xAA);
    assert_int_equal(host_dots(0, 0), 0x6666);
}

int main(void)
{
    return host_run_tests();
}
