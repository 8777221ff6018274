/* Warnings and hints: each fires on its mistake, and keeps quiet on the right way to do it. */
#include "tests/sim/model/host.h"

/* In mid-stream, so that RAM need not be filled first. */
static void start(void)
{
    glcd_model_config config = host_config("sg12864", GLCD_MODEL_BUS_8BIT);
    config.start = (glcd_model_start){.display_on = true, .extended = true, .graphics = true};
    host_start_with(config);
}

static void draw(uint8_t row, uint8_t word, uint8_t dots)
{
    COMMAND(0x80 | row, 0x80 | word);
    DATA(dots);
}

static void check_mode_bits(uint64_t count, const uint8_t *function_sets, size_t length)
{
    host_start("sg12864", GLCD_MODEL_BUS_8BIT);
    host_write_all(false, function_sets, length);
    assert_only(RULE(MODE_BITS), count);
}

TEST(two_mode_bits_in_one_function_set)
{
    check_mode_bits(1, BYTES(0x38, 0x3E));
    check_mode_bits(1, BYTES(0x24));
    check_mode_bits(1, BYTES(0x34, 0x26));
    check_mode_bits(1, BYTES(0x34, 0x36, 0x30, 0x34));
    check_mode_bits(0, BYTES(0x30, 0x34, 0x36, 0x30, 0x36, 0x32, 0x20));
}

TEST(a_shortened_init_flow)
{
    static const uint8_t flows[][3] = {{0x30, 0x30, 0x01}, {0x30, 0x0C, 0x01}, {0x30, 0x30, 0x0C}};
    for (size_t i = 0; i < COUNT_OF(flows); i++) {
        host_start("sg12864", GLCD_MODEL_BUS_8BIT);
        host_pulse_reset(10 * US);
        COMMAND(0x30, 0x30, 0x01); /* a second reset undoes this */
        host_pulse_reset(10 * US);
        host_write_all(false, flows[i], 3);
        host_print("ab");
        assert_only(RULE(INIT_FLOW), i > 0);
    }
}

TEST(a_host_that_starts_early_leaves_noise_in_ddram)
{
    glcd_model_config config = host_config("sg12864", GLCD_MODEL_BUS_8BIT);
    config.power_on_seen = true;
    host_start_with(config);
    host.now = 10 * MS;
    COMMAND(0x30, 0x30, 0x01, 0x0C);
    assert_only(RULE(POWER_ON_WAIT), 3);
    assert_true(host_dark_dots() > 500);
}

TEST(a_write_in_reset_is_lost)
{
    host_start("sg12864", GLCD_MODEL_BUS_8BIT);
    host.pins.rst_n = false;
    COMMAND(0x0C);
    assert_false(ST7920->display_on);
    assert_only(RULE(WRITE_IN_RESET), 1);
}

TEST(a_chinese_character_must_start_on_a_word)
{
    host_start("sg12864", GLCD_MODEL_BUS_8BIT);
    DATA(0x41, 0x20, 0xD6, 0xD0, 0xCE, 0xC4);
    assert_string_equal(host_line(0), "A 中文          ");
    assert_clean();
    COMMAND(0x01);
    DATA(0x41, 0xD6, 0xD0, 0xCE, 0xC4);
    assert_string_equal(host_line(0), "A\uFFFD形\uFFFD          ");
    assert_only(RULE(SPLIT_CHARACTER), 1);
}

TEST(rows_that_never_come_into_view)
{
    start();
    draw(0, 8, 0x01);
    draw(63, 0, 0x01);
    assert_clean();
    host_finish();
    host_finish();
    assert_only(RULE(HIDDEN_ROWS), 1);
    assert_int_equal(glcd_model_count(host.model, GLCD_MODEL_HINT), 1);

    start();
    COMMAND(0x30, 0xA0);
    host_print("line 3");
    host_finish();
    assert_only(RULE(HIDDEN_ROWS), 1);
}

TEST(a_missed_fold_shows_even_when_both_halves_are_alike)
{
    start();
    for (uint8_t row = 0; row < 64; row++) {
        draw(row, 7, 0xFF);
    }
    host_finish();
    assert_only(RULE(HIDDEN_ROWS), 1);
}

TEST(rows_count_as_seen_once_scrolled_in)
{
    static const struct {
        uint8_t scroll, row, line;
        uint64_t hints;
    } cases[] = {{1, 32, 0xA0, 0}, {1, 33, 0xB0, 2}, {63, 63, 0xB0, 0}, {63, 62, 0xAF, 2}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        start();
        draw(cases[i].row, 8, 0x01);
        COMMAND(0x30, cases[i].line);
        DATA('a');
        COMMAND(0x36, 0x03, 0x40 | cases[i].scroll, 0x40);
        host_finish();
        assert_only(RULE(HIDDEN_ROWS), cases[i].hints);
    }
}

TEST(blank_unchanged_or_copied_rows_are_no_mistake)
{
    start();
    glcd_model_scramble(host.model, 3);
    draw(40, 0, 0x00);
    draw(41, 8, ST7920->gdram[41][16]);
    draw(42, 1, 0x55); /* a copy that comes first */
    draw(10, 1, 0x55);
    draw(11, 1, 0x55); /* a copy that goes stale */
    draw(43, 1, 0x55);
    draw(11, 1, 0x66);
    draw(44, 1, 0x55); /* wiped again */
    draw(44, 1, 0x00);
    COMMAND(0x30, 0x80);
    host_print("ab");
    COMMAND(0xA0);
    host_print("ab  ");
    host_finish();
    assert_clean();
}

TEST(data_that_was_never_switched_on)
{
    host_start("sg12864", GLCD_MODEL_BUS_8BIT);
    host_print("a");
    host_finish();
    assert_only(RULE(DISPLAY_OFF), 1);

    host_start("sg12864", GLCD_MODEL_BUS_8BIT);
    COMMAND(0x0C, 0x34);
    draw(0, 0, 0x01);
    host_finish();
    assert_only(RULE(DISPLAY_OFF), 1);

    start();
    draw(0, 0, 0x01);
    COMMAND(0x34, 0x30, 0x08);
    host_finish();
    assert_clean();
}

TEST(an_idle_enable_is_named)
{
    for (unsigned enables = LEFT; enables <= BOTH; enables++) {
        host_start("sed1520-122x32", GLCD_MODEL_BUS_8BIT);
        host.enables = enables;
        COMMAND(0xAF);
        DATA(0xFF);
        host_finish();
        assert_only(enables == LEFT ? RULE(E2_IDLE) : RULE(E1_IDLE), enables != BOTH);
    }
}

TEST(a_half_that_was_never_switched_on)
{
    host_start("edm10032", GLCD_MODEL_BUS_8BIT);
    COMMAND(0xAF);
    host.enables = BOTH;
    DATA(0xFF);
    COMMAND(0xC0);
    host_finish();
    assert_only(RULE(DISPLAY_OFF), 1);
}

TEST(wiping_noise_from_hidden_rows_is_no_missed_fold)
{
    start();
    glcd_model_scramble(host.model, 3);
    draw(40, 0, 0x00);
    draw(41, 0, ST7920->gdram[41][0]);
    host_finish();
    assert_clean();
}

TEST(psb_may_settle_after_the_clocks_idle_level)
{
    host_start("fm12864", GLCD_MODEL_BUS_SERIAL);
    for (int boot = 0; boot < 2; boot++) {
        host.pins.psb = host.pins.e = true;
        host_hold(US);
        host.pins.psb = host.pins.e = false;
        host_hold(US);
    }
    COMMAND(0x0C);
    assert_true(ST7920->display_on);
    assert_clean();
}

TEST(parallel_reads_are_not_taken_for_a_serial_frame)
{
    host_start("fm12864", GLCD_MODEL_BUS_8BIT);
    for (unsigned bit = 24; bit-- > 0;) {
        if (0xFA4010 >> bit & 1) {
            host_read(true);
        } else {
            DATA('a');
        }
    }
    for (int i = 0; i < 24; i++) {
        host_read(true);
    }
    assert_clean();
}

int main(void)
{
    return host_run_tests();
}
