/* The basic instruction set, against the descriptions in Sitronix's datasheet. */
#include "tests/sim/model/host.h"

static void start(void)
{
    host_start("sg12864", GLCD_MODEL_BUS_8BIT);
    COMMAND(0x0C);
}

/* Makes CGRAM glyph 0 one dot in its top left corner, and shows it at a DDRAM address. */
static void place_marker(uint8_t address)
{
    COMMAND(0x40);
    DATA(0x80, 0x00);
    COMMAND(address);
    DATA(0x00, 0x00);
}

TEST(reset_restores_the_initial_settings_and_keeps_ram)
{
    start();
    host_print("ab");
    COMMAND(0x0F, 0x05, 0x18, 0x34, 0x36, 0x03, 0x45, 0x04, 0x08, 0x85, 0x26);
    host_strobe(false, 0x00);
    host_pulse_reset(10 * US);
    const glcd_model_st7920 *chip = ST7920;
    assert_true(chip->increment && chip->eight_bit);
    assert_false(chip->shift_on_write || chip->display_on || chip->cursor_on || chip->blink_on);
    assert_false(chip->extended || chip->graphics || chip->scroll_select || chip->sleep);
    assert_false(chip->low_nibble || chip->row_given);
    assert_int_equal(chip->scroll + chip->shift + chip->reversed + chip->address, 0);
    assert_int_equal(chip->ram, GLCD_MODEL_DDRAM);
    assert_memory_equal(chip->ddram, "ab", 2);
    host_read(true);
    assert_true(host.transfer.dummy);
    assert_clean();
}

TEST(clear_fills_ddram_alone_and_sets_increment)
{
    start();
    glcd_model_scramble(host.model, 7);
    glcd_model_st7920 before = *ST7920;
    assert_true(host_dark_dots() > 0);
    COMMAND(0x01);
    assert_int_equal(host_dark_dots(), 0);
    COMMAND(0x05, 0x93, 0x18, 0x01);
    for (size_t i = 0; i < 128; i++) {
        assert_int_equal(ST7920->ddram[i], 0x20);
    }
    assert_memory_equal(ST7920->gdram, before.gdram, sizeof before.gdram);
    assert_memory_equal(ST7920->cgram, before.cgram, sizeof before.cgram);
    assert_true(ST7920->increment && ST7920->shift_on_write);
    assert_int_equal(ST7920->shift, 0);
    assert_int_equal(host_read(false), 0x00);
}

TEST(home_resets_the_counter_and_the_shift)
{
    for (uint8_t home = 0x02; home <= 0x03; home++) {
        start();
        host_print("abc");
        COMMAND(0x18, 0x45, home);
        host_print("X");
        assert_string_equal(host_line(0), "Xbc             ");
    }
}

TEST(the_counter_moves_after_each_second_byte)
{
    start();
    COMMAND(0x84);
    DATA('a');
    assert_int_equal(host_read(false), 0x04);
    DATA('b');
    assert_int_equal(host_read(false), 0x05);
    COMMAND(0x04);
    host_print("cdefgh");
    assert_int_equal(host_read(false), 0x02);
    assert_string_equal(host_line(0), "      ghefcd    ");
}

TEST(the_counter_runs_through_all_four_lines)
{
    start();
    COMMAND(0x8F);
    host_print("abcd");
    COMMAND(0xFF); /* AC6 is fixed to 0 */
    host_print("efgh");
    assert_memory_equal(&ST7920->ddram[30], "abcd", 4);
    assert_memory_equal(&ST7920->ddram[126], "ef", 2);
    assert_memory_equal(&ST7920->ddram[0], "gh", 2);
}

TEST(entry_shift_moves_the_display_with_each_word_written)
{
    start();
    COMMAND(0x87, 0x07);
    host_print("abcd");
    assert_string_equal(host_line(0), "          abcd  ");
    host_read(true);
    host_read(true);
    host_read(true);
    COMMAND(0x40);
    DATA(1, 2);
    assert_int_equal(ST7920->shift, 2); /* reads and CGRAM leave it alone */
    COMMAND(0x01, 0x05);
    host_print("ef");
    assert_string_equal(host_line(0), "  ef            ");
}

TEST(display_off_hides_both_layers_and_keeps_ram)
{
    start();
    place_marker(0x80);
    COMMAND(0x34, 0x36, 0x85, 0x80);
    DATA(0x00, 0x03);
    COMMAND(0x30, 0x08);
    assert_int_equal(host_dark_dots(), 0);
    COMMAND(0x0C);
    assert_int_equal(host_dark_dots(), 3);
}

TEST(the_cursor_is_row_16_of_the_addressed_word)
{
    start();
    COMMAND(0x99, 0x0E);
    assert_int_equal(host_dots(16, 63), 0xFFFF);
    assert_int_equal(host_dark_dots(), 16);
    COMMAND(0x10);
    assert_int_equal(host_dots(0, 63), 0xFFFF);
    COMMAND(0x14, 0x17);
    assert_int_equal(host_dots(32, 63), 0xFFFF);
    assert_int_equal(host_read(false), 0x1A);
    COMMAND(0x18);
    assert_int_equal(host_dots(16, 63), 0xFFFF);
    assert_int_equal(host_read(false), 0x1A);
    COMMAND(0x41); /* the counter leaves DDRAM */
    assert_int_equal(host_dark_dots(), 0);
}

TEST(the_cursor_is_ored_with_the_glyph)
{
    start();
    COMMAND(0x4F);
    DATA(0x0F, 0xF0);
    COMMAND(0x80);
    DATA(0x00, 0x00);
    COMMAND(0x80, 0x0E);
    assert_int_equal(host_dots(0, 15), 0xFFFF);
}

TEST(blink_inverts_the_addressed_word_half_of_the_time)
{
    start();
    place_marker(0x81);
    COMMAND(0x81, 0x0D);
    host.now = 500 * MS;
    uint64_t version = glcd_model_glass_version(host.model, host.now);
    assert_int_equal(host_dark_dots(), 1);
    host.now = 1000 * MS;
    assert_int_not_equal(glcd_model_glass_version(host.model, host.now), version);
    assert_int_equal(host_dark_dots(), 255);
    assert_int_equal(host_dots(16, 0), 0x7FFF);
    host.now = 1500 * MS;
    assert_int_equal(host_dark_dots(), 1);
}

TEST(display_shift_turns_the_character_layer_through_the_fold)
{
    start();
    place_marker(0x88);
    COMMAND(0x34, 0x36, 0x85, 0x81);
    DATA(0x12, 0x34);
    COMMAND(0x30, 0x18);
    assert_int_equal(host_dots(112, 0), 0x8000);
    assert_int_equal(host_dots(16, 5), 0x1234);
    COMMAND(0x1C, 0x1F);
    assert_int_equal(host_dots(16, 32), 0x8000);
    for (int i = 0; i < 7; i++) {
        COMMAND(0x1C);
    }
    assert_int_equal(host_dots(0, 0), 0x8000);
    assert_int_equal(host_dark_dots(), 6);
}

TEST(text_lines_start_at_80_90_88_98)
{
    static const uint8_t starts[] = {0x80, 0x90, 0x88, 0x98};
    for (unsigned line = 0; line < 4; line++) {
        start();
        place_marker(starts[line]);
        host_print("hi");
        assert_int_equal(host_dots(0, 16 * line), 0x8000);
        assert_string_equal(host_line(line), "\uE000hi            ");
    }
}

TEST(cgram_has_four_glyphs_chosen_by_bits_1_and_2)
{
    start();
    COMMAND(0x40);
    for (uint8_t word = 0; word < 64; word++) {
        DATA(0xA5, word);
    }
    COMMAND(0x80);
    DATA(0x00, 0x00, 0x00, 0x02, 0x00, 0x04, 0x00, 0x06, 0x00, 0x0B);
    for (unsigned row = 0; row < 16; row++) {
        for (unsigned glyph = 0; glyph < 5; glyph++) {
            assert_int_equal(host_dots(16 * glyph, row),
                             0xA500 + 16 * (glyph < 4 ? glyph : 1) + row);
        }
    }
    assert_string_equal(host_line(0), "\uE000\uE001\uE002\uE003\uE001      ");
    assert_clean();
}

TEST(reads_need_one_dummy_read_after_an_address_or_a_write)
{
    start();
    host_print("abcdef");
    COMMAND(0x80);
    assert_int_not_equal(host_read(true), 'a');
    assert_true(host.transfer.dummy);
    assert_int_equal(host_read(true), 'a');
    assert_false(host.transfer.dummy);
    assert_int_equal(host_read(false), 0x00);
    assert_int_equal(host_read(true), 'b');
    assert_int_equal(host_read(false), 0x01);
    assert_int_equal(host_read(true), 'c');
    DATA('X');
    assert_int_not_equal(host_read(true), 'e');
    assert_int_equal(host_read(true), 'e');
    COMMAND(0x81);
    host_read(true);
    assert_int_equal(host_read(true), 'c');
    assert_int_equal(host_read(true), 'X');
    assert_clean();
}

TEST(the_glass_version_moves_only_when_the_glass_may)
{
    start();
    host_print("ab");
    uint64_t version = glcd_model_glass_version(host.model, host.now);
    COMMAND(0x30, 0x0C, 0x06, 0x02, 0x34, 0x03, 0x40, 0x02, 0x0C, 0x30, 0x80);
    host_print("ab");
    host_read(false);
    assert_int_equal(glcd_model_glass_version(host.model, host.now + 700 * MS), version);
    host_print("c");
    assert_int_not_equal(glcd_model_glass_version(host.model, host.now), version);
}

int main(void)
{
    return host_run_tests();
}
