#include "glcd_raw.h"
#include "glcd_stream.h"
#include "glcd_utf8.h"
#include "tests/firmware/driver/fixture.h"

static void start_text(glcd_config_t config)
{
    start(config);
    assert_ok(glcd_text_init(&f.text, &f.lcd, &glcd_charset_gb2312));
}

static const glcd_model_st7920 *chip(void)
{
    assert_ok(glcd_wait(&f.lcd));
    return glcd_model_st7920_state(f.model);
}

TEST(utf8_is_decoded_strictly)
{
    enum {
        BAD = GLCD_UTF8_INVALID
    };
    static const struct {
        const char *text;
        uint32_t characters[4];
    } cases[] = {
        {"\x7F\xC2\x80\xDF\xBF", {0x7F, 0x80, 0x7FF}},
        {"\xE0\xA0\x80\xEF\xBF\xBF", {0x800, 0xFFFF}},
        {"\xF0\x90\x80\x80\xF4\x8F\xBF\xBF", {0x10000, 0x10FFFF}},
        {"\xC1\xBF\xE0\x9F\xBF\xF0\x8F\xBF\xBF", {BAD, BAD, BAD}}, /* overlong */
        {"\xED\xA0\x80\xF4\x90\x80\x80", {BAD, BAD}},              /* no characters */
        {"\xE4\xB8z\xF0\x9F", {BAD, 'z', BAD}},                    /* cut short */
        {"\x80\xFFz", {BAD, BAD, 'z'}},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *at = cases[i].text;
        for (size_t n = 0; n < 4; n++) {
            assert_int_equal(glcd_utf8_next(&at), cases[i].characters[n]);
        }
    }
}

TEST(rows_are_in_reading_order_on_every_bus)
{
    for (glcd_bus_t bus = GLCD_BUS_8BIT; bus <= GLCD_BUS_SERIAL; bus++) {
        start_text((glcd_config_t){.bus = bus});
        assert_ok(glcd_text_write(&f.text, "one\ntwo\r\nthree\nfour\n"));
        assert_line(0, "one");
        assert_line(1, "two");
        assert_line(2, "three");
        assert_line(3, "four");
        assert_clean();
    }
}

TEST(text_wraps_and_moves_up)
{
    start_text((glcd_config_t){.panel = GLCD_PANEL_ST7920_144X32});
    assert_int_equal(f.text.columns, 18);
    assert_int_equal(f.text.rows, 2);
    assert_ok(glcd_text_write(&f.text, "0123456789abcdefghij"));
    assert_line(0, "0123456789abcdefgh");
    assert_line(1, "ij");
    assert_ok(glcd_text_write(&f.text, "\n\nlast"));
    assert_line(0, "");
    assert_line(1, "last");
    assert_ok(glcd_text_write_at(&f.text, 1, 1, "o\n"));
    assert_line(1, "lo");
    assert_ok(glcd_text_clear(&f.text));
    assert_line(1, "");
    assert_int_equal(glcd_text_move(&f.text, 18, 0), GLCD_ERROR_ARGUMENT);
    assert_int_equal(glcd_text_move(&f.text, 0, 2), GLCD_ERROR_ARGUMENT);
    assert_int_equal(glcd_text_write(&f.text, NULL), GLCD_ERROR_ARGUMENT);
    assert_int_equal(glcd_text_write(NULL, ""), GLCD_ERROR_ARGUMENT);
}

TEST(chinese_after_ascii_is_padded_to_a_word)
{
    start_text((glcd_config_t){0});
    assert_ok(glcd_text_write(&f.text, "A中文\n0123456789abcde中"));
    assert_memory_equal(chip()->ddram, "A \xD6\xD0\xCE\xC4", 6);
    assert_line(1, "0123456789abcde");
    assert_line(2, "中");
    assert_ok(glcd_text_write_at(&f.text, 3, 0, "xy"));
    assert_line(0, "A  xy");
    assert_clean();
}

TEST(a_missing_character_shows_the_stand_in)
{
    start_text((glcd_config_t){0});
    assert_ok(glcd_text_write(&f.text, "體\xFF😀\x01!"));
    assert_line(0, "?\?\?\?!");
    assert_ok(glcd_text_init(&f.text, &f.lcd, NULL));
    assert_ok(glcd_text_write(&f.text, "中"));
    assert_line(0, "?");
}

TEST(the_half_width_pictures_are_reached)
{
    start_text((glcd_config_t){.panel = GLCD_PANEL_ST7920_256X32});
    assert_ok(glcd_text_write(&f.text, "→\uE11A♥x"));
    assert_memory_equal(chip()->ddram, "\xA1\xFA\x1A\x03x", 5); /* the charset's arrow is wide */

    const char *all = "☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼⌂";
    assert_ok(glcd_text_init(&f.text, &f.lcd, NULL));
    assert_ok(glcd_text_write(&f.text, all));
    assert_line(0, all);
    assert_int_equal(chip()->ddram[0], 0x02);
    assert_memory_equal(&chip()->ddram[29], "\x1F\x7F", 2);
    assert_clean();
}

TEST(text_starts_afresh_after_a_second_init)
{
    glcd_stream_t stream;
    start_text((glcd_config_t){.update = GLCD_UPDATE_SCROLL, .no_healing = true});
    FILE *file = glcd_stream_open(&stream, &f.text);
    assert_ok(glcd_text_write(&f.text, "same and more"));
    assert_ok(glcd_text_set_reverse(&f.text, 1, true));
    assert_ok(glcd_init(&f.lcd, &f.config));
    assert_int_equal(chip()->reversed, 0); /* this module has no reset pin */
    assert_ok(glcd_text_write_at(&f.text, 0, 0, "same"));
    assert_line(0, "same");

    f.config.update = GLCD_UPDATE_IN_PLACE;
    assert_ok(glcd_init(&f.lcd, &f.config));
    fputs("stream", file);
    assert_int_equal(fclose(file), 0);
    assert_line(0, "stream");
    assert_int_equal(glcd_text_move(&f.text, 0, 4), GLCD_ERROR_ARGUMENT);
}

TEST(no_old_text_returns_after_a_second_init_whoever_writes_first)
{
    glcd_text_t other;
    start_text((glcd_config_t){.panel = GLCD_PANEL_HS12832, .no_healing = true});
    assert_ok(glcd_text_init(&other, &f.lcd, NULL));
    for (uint32_t first = 0; first < 3; first++) {
        assert_ok(glcd_text_write(&f.text, "\fold and long"));
        assert_ok(glcd_init(&f.lcd, &f.config));
        assert_ok(first == 0   ? glcd_raw_command(&f.lcd, 0, 0x80)
                  : first == 1 ? glcd_text_set_line(&f.lcd, 1, "line")
                               : glcd_text_write(&other, "\nother"));
        assert_ok(glcd_text_write(&f.text, "new"));
        assert_line(0, "new");
    }
}

TEST(text_that_something_else_overwrote_is_sent_again)
{
    start_text((glcd_config_t){.no_healing = true});
    assert_ok(glcd_text_write(&f.text, "mine"));
    assert_ok(glcd_raw_command(&f.lcd, 0, 0x01));
    assert_ok(glcd_text_write(&f.text, "\rmine"));
    assert_line(0, "mine");
    assert_ok(glcd_text_set_line(&f.lcd, 0, "other"));
    assert_ok(glcd_text_write(&f.text, "\rmine"));
    assert_line(0, "mine");

    const uint64_t writes = glcd_model_writes(f.model);
    assert_int_equal(glcd_text_write_at(&f.text, 1, 1, NULL), GLCD_ERROR_ARGUMENT);
    assert_int_equal(f.text.row, 0);
    assert_ok(glcd_text_write(&f.text, "\rmine"));
    assert_line(0, "mine");
    assert_int_equal(glcd_model_writes(f.model), writes);
}

TEST(both_roms_are_reached_from_end_to_end)
{
    start_text((glcd_config_t){0});
    assert_ok(glcd_text_write(&f.text, "\u3000啊齄·"));
    assert_memory_equal(chip()->ddram, "\xA1\xA1\xB0\xA1\xF7\xFE\xA1\xA4", 8);
    assert_ok(glcd_text_init(&f.text, &f.lcd, &glcd_charset_big5));
    assert_ok(glcd_text_write(&f.text, "一中文籲体"));
    assert_memory_equal(chip()->ddram, "\xA4\x40\xA4\xA4\xA4\xE5\xC6\x7E\xCA\x5E", 10);
}

TEST(text_combines_with_graphics_and_cuts_into_a_frame)
{
    start_text((glcd_config_t){0});
    const picture_t picture = random_picture();
    assert_line(0, "");
    assert_ok(glcd_present_buffer(&f.lcd, picture.dots));
    bench_run(f.bench, 10 * MS);
    assert_ok(glcd_text_write(&f.text, "soon"));
    bench_run(f.bench, 6 * MS);
    assert_memory_equal(glcd_model_st7920_state(f.model)->ddram, "soon", 4);
    assert_ok(glcd_text_clear(&f.text));
    assert_ok(glcd_wait(&f.lcd));
    assert_glass(&picture);
    assert_clean();
}

TEST(endless_text_does_not_starve_a_frame)
{
    start_text((glcd_config_t){0});
    const picture_t picture = random_picture();
    assert_ok(glcd_present_buffer(&f.lcd, picture.dots));
    for (uint32_t i = 0; i < 100; i++) {
        assert_ok(glcd_text_write(&f.text, i % 2 == 0 ? "\ra" : "\rb"));
    }
    assert_memory_equal(glcd_model_st7920_state(f.model)->gdram[31] + 16, &picture.dots[63 * 16],
                        16);
}

TEST(a_glyph_shows_its_own_dots)
{
    uint16_t rows[16];
    start_text((glcd_config_t){0});
    picture_t expected = blank_picture();
    for (uint32_t y = 0; y < 16; y++) {
        rows[y] = (uint16_t)(0x8000u >> y);
        flip_dot(&expected, 16 + y, y);
    }
    assert_ok(glcd_text_define_glyph(&f.text, 3, rows));
    assert_ok(glcd_text_write(&f.text, " " GLCD_TEXT_GLYPH_3));
    assert_memory_equal(chip()->ddram, "  \x00\x06", 4);
    assert_glass(&expected);
    assert_int_equal(glcd_text_define_glyph(&f.text, 4, rows), GLCD_ERROR_ARGUMENT);
    assert_clean();
}

static void assert_cursor_at(uint32_t word)
{
    assert_int_equal(chip()->ram, GLCD_MODEL_DDRAM);
    assert_int_equal(chip()->address, word);
}

TEST(the_cursor_follows_the_text_and_outlives_frames)
{
    start_text((glcd_config_t){.update = GLCD_UPDATE_TEAR_FREE, .no_healing = true});
    assert_ok(glcd_text_set_cursor(&f.text, GLCD_CURSOR_UNDERLINE));
    assert_true(chip()->cursor_on && !chip()->blink_on);
    assert_ok(glcd_text_write(&f.text, "\n\nabcd"));
    assert_cursor_at(0x0A);
    assert_ok(glcd_present(&f.lcd));
    assert_cursor_at(0x2A); /* the other page */
    assert_ok(glcd_text_set_cursor(&f.text, GLCD_CURSOR_BLINK));
    assert_true(!chip()->cursor_on && chip()->blink_on);
    assert_ok(glcd_text_set_cursor(&f.text, GLCD_CURSOR_OFF));
    assert_false(chip()->cursor_on || chip()->blink_on);
    assert_clean();
}

TEST(shift_turns_the_line_round)
{
    start_text((glcd_config_t){0});
    assert_ok(glcd_text_write(&f.text, "aabbcc\n\nyyzz"));
    assert_ok(glcd_text_set_shift(&f.text, 1));
    assert_line(0, "bbcc          yy");
    assert_line(2, "zz            aa");
    assert_ok(glcd_text_write_at(&f.text, 0, 0, "AA"));
    assert_line(2, "zz            AA");
    assert_ok(glcd_text_set_shift(&f.text, -1));
    assert_line(0, "  AAbbcc");
}

TEST(reverse_is_a_state_and_not_a_toggle)
{
    start_text((glcd_config_t){0});
    assert_ok(glcd_text_set_reverse(&f.text, 1, true));
    assert_ok(glcd_text_set_reverse(&f.text, 3, true));
    assert_int_equal(chip()->reversed, 2);
    assert_ok(glcd_text_init(&f.text, &f.lcd, NULL));
    assert_ok(glcd_text_set_reverse(&f.text, 1, false));
    assert_int_equal(chip()->reversed, 0);
}

TEST(scroll_brings_the_hidden_rows_into_view)
{
    start_text((glcd_config_t){0});
    assert_int_equal(glcd_text_set_scroll(&f.text, 16), GLCD_ERROR_UPDATE_MODE);
    start_text((glcd_config_t){.panel = GLCD_PANEL_HS12832, .update = GLCD_UPDATE_SCROLL});
    assert_ok(glcd_text_write(&f.text, "one\ntwo\nthree\nfour"));
    assert_ok(glcd_text_set_scroll(&f.text, 16));
    bench_run(f.bench, 900 * MS); /* healing keeps it */
    assert_line(0, "two");
    assert_line(1, "three");
    assert_int_equal(glcd_text_set_scroll(&f.text, 64), GLCD_ERROR_ARGUMENT);
}

TEST(icons_reach_their_ram)
{
    start_text((glcd_config_t){.update = GLCD_UPDATE_SCROLL});
    assert_ok(glcd_text_set_icons(&f.text, 14, 0x1234));
    assert_memory_equal(&chip()->icon_ram[28], "\x12\x34", 2);
    assert_true(chip()->scroll_select);
    assert_int_equal(glcd_text_set_icons(&f.text, 16, 0), GLCD_ERROR_ARGUMENT);
    assert_clean();
}

TEST(fprintf_writes_to_the_layer)
{
    glcd_stream_t stream;
    start_text((glcd_config_t){0});
    FILE *file = glcd_stream_open(&stream, &f.text);
    assert_non_null(file);
    fprintf(file, "温度 %d\n\xE4\xB8", 21);
    assert_int_equal(fflush(file), 0);
    fprintf(file, "\xAD\xE4!");
    assert_int_equal(fclose(file), 0);
    assert_line(0, "温度 21");
    assert_line(1, "中?!");
}

TEST(a_line_needs_no_layer)
{
    start((glcd_config_t){.panel = GLCD_PANEL_ST7920_160X32, .update = GLCD_UPDATE_TEAR_FREE});
    assert_ok(glcd_text_set_line(&f.lcd, 1, "0123456789abcdefghij is cut"));
    assert_ok(glcd_text_set_line(&f.lcd, 0, "a long line, replaced"));
    assert_ok(glcd_text_set_line(&f.lcd, 0, "\xD6!"));
    assert_ok(glcd_present(&f.lcd));
    assert_line(0, "?!");
    assert_line(1, "0123456789abcdefghij");
    assert_int_equal(glcd_text_set_line(&f.lcd, 2, ""), GLCD_ERROR_ARGUMENT);
    assert_clean();
}

TEST(a_sed1520_has_no_character_layer)
{
    glcd_stream_t stream;
    start((glcd_config_t){.panel = GLCD_PANEL_EDM10032});
    assert_int_equal(glcd_text_init(&f.text, &f.lcd, NULL), GLCD_ERROR_WRONG_CHIP);
    assert_int_equal(glcd_text_write(&f.text, "x"), GLCD_ERROR_ARGUMENT);
    assert_null(glcd_stream_open(&stream, &f.text));
}
