/* The character ROM: codes to text, and text to Unifont's shapes. */
#include "tests/sim/model/host.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define EIGHT(row)   row row row row row row row row
#define SIXTEEN(row) EIGHT(row) EIGHT(row)

static char path[64];

static void start(glcd_model_rom rom, const char *font)
{
    glcd_model_config config = host_config("sg12864", GLCD_MODEL_BUS_8BIT);
    config.rom = rom;
    config.font_path = font;
    config.start.display_on = true;
    host_start_with(config);
}

/* Saves a font, each byte followed by a zero if it is to be UTF-16. */
static void save_font(const char *text, bool utf16)
{
    snprintf(path, sizeof path, "/tmp/glcd-font-XXXXXX");
    FILE *file = fdopen(mkstemp(path), "wb");
    assert_non_null(file);
    fputs(utf16 ? "\xFF\xFE" : "", file);
    for (; *text; text++) {
        fwrite((char[]){*text, 0}, 1, utf16 ? 2 : 1, file);
    }
    assert_int_equal(fclose(file), 0);
}

TEST(half_width_codes_are_ascii_and_cp437)
{
    start(GLCD_MODEL_ROM_GB2312, NULL);
    DATA(0x02, 0x03, 0x0E, 0x10, 0x18, 0x1F, 0x21, 0x5C, 0x7E, 0x7F, 0x01, 0x00, 0x00, 0x41);
    assert_string_equal(host_line(0), "☻♥♫►↑▼!\\~⌂   A  ");
}

TEST(two_byte_codes_follow_the_rom)
{
    start(GLCD_MODEL_ROM_GB2312, NULL);
    DATA(0xB0, 0xA1, 0xF7, 0xFE, 0xA6, 0xC1, 0xA4, 0x40, 0xF8, 0xA1, 0x80, 0x41);
    assert_string_equal(host_line(0), "啊齄α\uFFFD\uFFFD\uFFFD    ");
    start(GLCD_MODEL_ROM_BIG5, NULL);
    DATA(0xA4, 0x40, 0xA4, 0xA4, 0xA4, 0xE5, 0xD7, 0x60, 0xA1, 0x40);
    assert_string_equal(host_line(0), "一中文\uFFFD\u3000      ");
    assert_clean();
}

TEST(the_longest_line_fits)
{
    host_start("st7920-256x32", GLCD_MODEL_BUS_8BIT);
    for (int i = 0; i < 32; i++) {
        DATA(0x03);
    }
    assert_string_equal(host_line(0), SIXTEEN("♥♥"));
}

TEST(the_installed_font_gives_the_shapes)
{
    start(GLCD_MODEL_ROM_GB2312, NULL);
    DATA('_', '|', 0xD2, 0xBB); /* the last two are the character for "one": a single stroke */
    unsigned stroke_rows = 0;
    for (unsigned y = 0; y < 16; y++) {
        stroke_rows += host_dots(16, y) != 0;
    }
    assert_int_equal(stroke_rows, 1);
    assert_int_equal(host_dots(16, 7), 0xFFFE);
    assert_int_equal(host_dots(0, 8), 0x0008);
    assert_int_equal(host_dots(0, 14) >> 8, 0x7F);
}

TEST(glyphs_are_fitted_to_their_cells_however_the_font_was_saved)
{
#define FONT(end)                                                                                  \
    "0041:" SIXTEEN("A1") end "FFFD:" SIXTEEN("18") end "0042:" SIXTEEN("c201") end                \
        "0003b1:" SIXTEEN("81") end "0043:12" end "010041:" SIXTEEN("FF") end                      \
        "4E2D:" SIXTEEN("1234")
    static const char *const texts[] = {FONT("\n"), "\xEF\xBB\xBF" FONT("\r\n"), FONT(" \r"),
                                        FONT("\r\n")};
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        save_font(texts[i], i == 3);
        start(GLCD_MODEL_ROM_GB2312, path);
        DATA('A', 'B', 0xD6, 0xD0, 0xA6, 0xC1, 'C', 'D');
        assert_int_equal(host_dots(0, 15), 0xA191);
        assert_int_equal(host_dots(16, 0), 0x1234);
        assert_int_equal(host_dots(32, 0), 0x0810);
        assert_int_equal(host_dots(48, 0), 0x1818); /* damaged, and missing */
        assert_int_equal(unlink(path), 0);
    }
    start(GLCD_MODEL_ROM_GB2312, path); /* it was read once, and is kept */
    DATA('A');
    assert_int_equal(host_dots(0, 0), 0xA100);
}

static void assert_font_fails(const char *reason)
{
    glcd_model_glass glass;
    glcd_model_error error;
    COMMAND(0x34, 0x36, 0x80, 0x81);
    DATA(0xFF);
    assert_int_equal(host_dark_dots(), 8);
    COMMAND(0x30, 0x80);
    DATA('A');
    for (int attempt = 0; attempt < 2; attempt++) {
        assert_false(glcd_model_glass_at(host.model, host.now, &glass, &error));
    }
    assert_non_null(strstr(error.message, reason));
    assert_non_null(strstr(error.message, "apt install unifont"));
    assert_int_equal(glass.dots[2], 0xFF);
    assert_int_equal(host_line(0)[0], 'A');
}

TEST(a_bad_font_matters_only_once_a_character_shows)
{
    start(GLCD_MODEL_ROM_GB2312, "/no/such/font.hex");
    assert_font_fails("/no/such/font.hex: No such file");
    start(GLCD_MODEL_ROM_GB2312, "tests");
    assert_font_fails("not a regular file");
    save_font("STARTFONT 2.1\n", false);
    start(GLCD_MODEL_ROM_GB2312, path);
    assert_font_fails("no glyphs");
    assert_int_equal(truncate(path, (32 << 20) + 1), 0);
    start(GLCD_MODEL_ROM_GB2312, path);
    assert_font_fails("larger than 32 MB");
    assert_int_equal(unlink(path), 0);
}

TEST(the_environment_can_name_the_font)
{
    assert_int_equal(setenv("GLCD_UNIFONT", "/no/other.hex", 1), 0);
    start(GLCD_MODEL_ROM_GB2312, NULL);
    assert_int_equal(unsetenv("GLCD_UNIFONT"), 0);
    assert_font_fails("/no/other.hex");
}

int main(void)
{
    return host_run_tests();
}
