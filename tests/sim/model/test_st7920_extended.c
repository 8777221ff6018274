/* The extended instruction set and the panels' geometry, against the datasheets. */
#include "tests/sim/model/host.h"

static void start(const char *panel)
{
    host_start(panel, GLCD_MODEL_BUS_8BIT);
    COMMAND(0x0C, 0x34, 0x36);
}

static void draw(unsigned row, unsigned word, unsigned dots)
{
    COMMAND((uint8_t)(0x80 + row), (uint8_t)(0x80 + word));
    DATA((uint8_t)(dots >> 8), (uint8_t)dots);
}

TEST(a_128x64_panel_is_folded)
{
    static const char *const panels[] = {"sg12864", "fm12864", "smg12864zk", "st7920-128x64"};
    for (size_t i = 0; i < COUNT_OF(panels); i++) {
        start(panels[i]);
        draw(0, 0, 0x8001);
        draw(31, 7, 0x00F0);
        draw(0, 8, 0x0300);
        draw(31, 15, 0x0001);
        draw(32, 0, 0xFFFF);
        assert_int_equal(host_dots(0, 0), 0x8001);
        assert_int_equal(host_dots(112, 31), 0x00F0);
        assert_int_equal(host_dots(0, 32), 0x0300);
        assert_int_equal(host_dots(112, 63), 0x0001);
        assert_int_equal(host_dark_dots(), 9);
        assert_clean();
    }
}

TEST(the_32_row_panels_are_not)
{
    static const struct {
        const char *name;
        unsigned words;
    } panels[] = {{"hs12832", 8},        {"st7920-128x32", 8},  {"st7920-144x32", 9},
                  {"st7920-160x32", 10}, {"st7920-192x32", 12}, {"st7920-256x32", 16}};
    for (size_t i = 0; i < COUNT_OF(panels); i++) {
        start(panels[i].name);
        for (unsigned word = 0; word < 16; word++) {
            draw(31, word, 1U << word);
        }
        unsigned last = panels[i].words - 1;
        glcd_model_text text;
        assert_int_equal(host_glass().width, 16 * panels[i].words);
        assert_int_equal(host_glass().height, 32);
        assert_int_equal(host_dots(16 * last, 31), 1U << last);
        assert_int_equal(host_dark_dots(), panels[i].words);
        COMMAND(0x30, (uint8_t)(0x90 + last));
        host_print("ab");
        assert_string_equal(host_line(1) + 2 * (size_t)last, "ab");
        assert_true(glcd_model_read_text(host.model, &text, NULL));
        assert_int_equal(text.count, 2);
    }
}

TEST(the_word_address_wraps_and_the_row_stays)
{
    start("sg12864");
    COMMAND(0x85, 0x8E);
    DATA(1, 2, 3, 4);
    assert_clean();
    DATA(5, 6, 7, 8);
    assert_memory_equal(&ST7920->gdram[5][28], "\1\2\3\4", 4);
    assert_memory_equal(&ST7920->gdram[5][0], "\5\6\7\10", 4);
    assert_int_equal(ST7920->gdram[6][0], 0);
    assert_only(RULE(GDRAM_WRAP), 1);
}

TEST(the_row_has_six_bits_and_the_word_four)
{
    start("sg12864");
    draw(0x40 + 33, 0x70 + 2, 0xABCD);
    assert_memory_equal(&ST7920->gdram[33][4], "\xAB\xCD", 2);
}

TEST(an_address_pair_must_be_consecutive)
{
    start("sg12864");
    COMMAND(0x89, 0x36, 0x83);
    host_read(false); /* a poll does not break it */
    COMMAND(0x81);
    DATA(0xFF);
    assert_int_equal(host_dots(16, 3), 0xFF00);
}

TEST(graphics_follow_the_entry_direction_and_outlast_re)
{
    start("sg12864");
    COMMAND(0x82, 0x83, 0x30, 0x04);
    DATA(0x11, 0x22, 0x33, 0x44);
    assert_int_equal(host_dots(48, 2), 0x1122);
    assert_int_equal(host_dots(32, 2), 0x3344);
}

TEST(g_changes_only_while_re_is_set)
{
    host_start("sg12864", GLCD_MODEL_BUS_8BIT);
    COMMAND(0x0C, 0x32);
    assert_false(ST7920->graphics);
    COMMAND(0x36);
    draw(0, 0, 0x8000);
    assert_true(ST7920->extended);
    assert_int_equal(host_dark_dots(), 0);
    COMMAND(0x36);
    assert_int_equal(host_dark_dots(), 1);
    uint64_t version = glcd_model_glass_version(host.model, host.now);
    COMMAND(0x30, 0x34);
    assert_int_equal(glcd_model_glass_version(host.model, host.now), version);
    COMMAND(0x34);
    assert_int_equal(host_dark_dots(), 0);
}

TEST(text_and_graphics_combine_by_xor)
{
    start("sg12864");
    draw(0, 0, 0x0FF0);
    COMMAND(0x30, 0x40);
    DATA(0xFF, 0x00);
    COMMAND(0x80);
    DATA(0x00, 0x00);
    assert_int_equal(host_dots(0, 0), 0xF0F0);
}

TEST(scroll_moves_both_layers_round_64_rows)
{
    start("sg12864");
    draw(0, 1, 0x0001);
    draw(36, 9, 0x0002);
    COMMAND(0x30, 0x40);
    DATA(0x00, 0x04);
    COMMAND(0xA0);
    DATA(0x00, 0x00);
    COMMAND(0x36, 0x03, 0x45);
    assert_int_equal(host_dots(0, 27), 0x0004);
    assert_int_equal(host_dots(16, 63), 0x0002);
    assert_int_equal(host_dark_dots(), 2);
    COMMAND(0x7F, 0x02); /* the address stays in force with SR = 0 */
    assert_int_equal(host_dots(16, 1), 0x0001);
    assert_int_equal(host_dark_dots(), 1);
}

TEST(text_follows_the_line_that_is_most_in_view)
{
    host_start("sg12864", GLCD_MODEL_BUS_8BIT);
    for (unsigned line = 0; line < 8; line++) {
        COMMAND((uint8_t)(0x80 + 8 * line));
        DATA((uint8_t)('0' + line));
    }
    static const struct {
        uint8_t scroll;
        const char *firsts;
    } views[] = {{7, "0213"}, {8, "2435"}, {32, "4657"}, {48, "6071"}, {60, "0213"}};
    COMMAND(0x34, 0x03);
    for (size_t i = 0; i < COUNT_OF(views); i++) {
        COMMAND((uint8_t)(0x40 + views[i].scroll));
        for (unsigned line = 0; line < 4; line++) {
            assert_int_equal(host_line(line)[0], views[i].firsts[line]);
        }
    }
}

TEST(sr_chooses_between_scroll_and_ram_addresses)
{
    start("sg12864");
    COMMAND(0x02, 0x7E);
    DATA(0x12, 0x34);
    assert_memory_equal(&ST7920->icon_ram[28], "\x12\x34", 2);
    assert_int_equal(ST7920->scroll, 0);
    assert_int_equal(host_dark_dots(), 0);
    COMMAND(0x03, 0x30, 0x80, 0x45);
    DATA('a');
    assert_int_equal(ST7920->ddram[0], 'a');
    assert_int_equal(ST7920->cgram[10], 0);
    assert_only(RULE(IGNORED_WRITE), 1);
}

TEST(reverse_toggles_one_ddram_line)
{
    start("sg12864");
    draw(0, 0, 0x8000);
    COMMAND(0x04);
    assert_int_equal(host_dots(0, 0), 0x7FFF);
    assert_int_equal(host_dots(112, 47), 0xFFFF);
    assert_int_equal(host_dark_dots(), 2 * 128 * 16 - 1);
    COMMAND(0x04, 0x05);
    assert_int_equal(host_dots(0, 16), 0xFFFF);
    assert_int_equal(host_dots(0, 63), 0xFFFF);
    assert_int_equal(host_dark_dots(), 2 * 128 * 16 + 1);
    COMMAND(0x05, 0x06, 0x07);
    assert_int_equal(host_dark_dots(), 1);
    COMMAND(0x03, 0x60);
    assert_int_equal(host_dark_dots(), 128 * 64);
}

TEST(standby_lasts_until_the_next_instruction_and_keeps_ram)
{
    start("sg12864");
    draw(0, 0, 0x8000);
    COMMAND(0x30, 0x90);
    DATA(0x00, 0x02);
    COMMAND(0x36, 0x01);
    assert_int_equal(host_read(false), 0x11);
    assert_int_equal(host_dark_dots(), 0);
    COMMAND(0x02);
    assert_int_equal(host_dark_dots(), 1);
    assert_int_equal(ST7920->ddram[33], 0x02);
}

TEST(sleep_lasts_until_sl_is_set)
{
    start("sg12864");
    COMMAND(0x08);
    draw(0, 0, 0x8000);
    COMMAND(0x30, 0x0C, 0x36);
    assert_int_equal(host_dark_dots(), 0);
    COMMAND(0x0C);
    assert_int_equal(host_dark_dots(), 1);
}

TEST(shift_does_nothing_in_the_extended_set)
{
    start("sg12864");
    COMMAND(0x18, 0x14);
    assert_int_equal(ST7920->shift + ST7920->address, 0);
    assert_only(RULE(IGNORED_WRITE), 2);
}

static void check_read_back(const uint8_t *address, size_t count)
{
    start("sg12864");
    host_write_all(false, address, count);
    DATA(0x11, 0x22, 0x33);
    host_write_all(false, address, count);
    host_read(true);
    assert_int_equal(host_read(true), 0x11);
    assert_int_equal(host_read(true), 0x22);
    assert_int_equal(host_read(true), 0x33);
    assert_int_equal(host_read(false), 0x05);
    assert_int_equal(ST7920->ddram[8], ' ');
    assert_clean();
}

TEST(every_ram_reads_back)
{
    check_read_back(BYTES(0xA9, 0x84));
    check_read_back(BYTES(0x44));
    check_read_back(BYTES(0x30, 0x44));
}

int main(void)
{
    return host_run_tests();
}
