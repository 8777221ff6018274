/* Raw access, reads, the backlight, and what only the SED1520 has. */
#include "glcd_raw.h"
#include "glcd_sed1520.h"
#include "tests/firmware/driver/fixture.h"

static void assert_reads_back(const picture_t *expected)
{
    picture_t read = blank_picture();
    memset(read.dots, 0xA5, read.stride * read.height);
    assert_ok(glcd_read_frame(&f.lcd, read.dots));
    assert_memory_equal(read.dots, expected->dots, sizeof read.dots);
}

TEST(ram_reads_back_on_both_chips)
{
    static const glcd_config_t configs[] = {
        {.update = GLCD_UPDATE_SCROLL},
        {.panel = GLCD_PANEL_ST7920_144X32, .bus = GLCD_BUS_4BIT, .pacing = GLCD_PACING_BUSY},
        {.panel = GLCD_PANEL_SMG12864ZK, .pacing = GLCD_PACING_DATASHEET, .clock_hz = 4000000},
        {.panel = GLCD_PANEL_EDM10032, .pacing = GLCD_PACING_DATASHEET, .clock_hz = 25000000},
        {.panel = GLCD_PANEL_SED1520_122X32, .pacing = GLCD_PACING_BUSY},
    };
    for (size_t i = 0; i < COUNT_OF(configs); i++) {
        glcd_config_t config = configs[i];
        config.allow_reads = true;
        start(config);
        picture_t picture = random_picture();
        assert_ok(glcd_hint_scroll(&f.lcd, 45));
        show(&picture);
        assert_reads_back(&picture);
        flip_dot(&picture, 3, 3);
        assert_true(show(&picture) < 200); /* not sent whole; healing may add a slice */
        assert_clean();
    }
}

TEST(nothing_is_read_without_the_opt_in)
{
    uint8_t bytes[GLCD_FRAME_MAX_BYTES];
    start((glcd_config_t){0});
    assert_int_equal(glcd_raw_read_status(&f.lcd, 0, bytes), GLCD_ERROR_READS_OFF);
    assert_int_equal(glcd_read_frame(&f.lcd, bytes), GLCD_ERROR_READS_OFF);
    assert_int_equal(glcd_raw_command(&f.lcd, 1, 0x30), GLCD_ERROR_ARGUMENT);
    assert_int_equal(glcd_model_reads(f.model), 0);
    start((glcd_config_t){.bus = GLCD_BUS_SERIAL, .allow_reads = true});
    assert_int_equal(glcd_raw_read(&f.lcd, 0, bytes, 1), GLCD_ERROR_NEEDS_PARALLEL);
}

TEST(raw_instructions_work_as_in_the_datasheet_and_stay)
{
    uint8_t bytes[5];
    start((glcd_config_t){.panel = GLCD_PANEL_FM12864, .allow_reads = true});
    assert_ok(glcd_raw_command(&f.lcd, 0, 0x01));
    assert_ok(glcd_raw_command(&f.lcd, 0, 0x02));
    assert_ok(glcd_raw_command(&f.lcd, 0, 0x90));
    assert_ok(glcd_raw_write(&f.lcd, 0, (const uint8_t *)"raw!", 4));
    assert_ok(glcd_raw_read_status(&f.lcd, 0, bytes));
    assert_int_equal(bytes[0], 0x80 | 0x12); /* still busy, two words on */
    assert_ok(glcd_raw_command(&f.lcd, 0, 0x90));
    assert_ok(glcd_raw_read(&f.lcd, 0, bytes, 5));
    assert_memory_equal(bytes + 1, "raw!", 4);

    assert_ok(glcd_present(&f.lcd));
    bench_run(f.bench, 700 * MS);
    assert_line(1, "raw!");
    assert_ok(glcd_set_healing(&f.lcd, GLCD_HEALING_DEFAULT_PERCENT));
    bench_run(f.bench, 700 * MS);
    assert_line(1, "");
    assert_clean();
}

TEST(a_frame_replaces_raw_graphics_on_both_pages)
{
    uint8_t dark[300]; /* more than the queue holds */
    memset(dark, 0xFF, sizeof dark);
    start((glcd_config_t){.update = GLCD_UPDATE_TEAR_FREE});
    assert_ok(glcd_raw_command(&f.lcd, 0, 0x36));
    assert_ok(glcd_raw_command(&f.lcd, 0, 0x85));
    assert_ok(glcd_raw_command(&f.lcd, 0, 0x80));
    const uint64_t before = glcd_model_writes(f.model);
    assert_ok(glcd_raw_write(&f.lcd, 0, dark, sizeof dark));
    assert_ok(glcd_wait(&f.lcd));
    assert_true(glcd_model_writes(f.model) - before >= sizeof dark);
    const picture_t seen = glass();
    assert_true(dot_of(&seen, 0, 5));

    const picture_t blank = blank_picture();
    show(&blank);
    assert_true(show(&blank) < 10);
}

TEST(raw_access_reaches_cgram_where_the_scroll_address_is_selected)
{
    start((glcd_config_t){
        .update = GLCD_UPDATE_SCROLL, .panel = GLCD_PANEL_HS12832, .allow_reads = true});
    const picture_t picture = random_picture();
    assert_ok(glcd_hint_scroll(&f.lcd, 9));
    show(&picture);
    uint8_t status;
    keep_glass(&picture);
    assert_ok(glcd_raw_read_status(&f.lcd, 0, &status));
    assert_ok(glcd_wait(&f.lcd));
    keep_glass(NULL);

    assert_ok(glcd_raw_command(&f.lcd, 0, 0x41));
    assert_ok(glcd_raw_write(&f.lcd, 0, (const uint8_t *)"\x12\x34", 2));
    show(&picture);
    assert_memory_equal(&glcd_model_st7920_state(f.model)->cgram[2], "\x12\x34", 2);
    assert_clean();
}

TEST(the_backlight_starts_on_and_dims)
{
    start((glcd_config_t){.panel = GLCD_PANEL_EDM10032});
    assert_true(f.bench->engine.out.lcd_backlight);
    assert_ok(glcd_set_backlight(&f.lcd, 0));
    bench_run(f.bench, 10 * US);
    assert_false(f.bench->engine.out.lcd_backlight);
}

/* `picture` with its rows moved up round the glass, and perhaps mirrored. */
static picture_t turned(const picture_t *picture, uint32_t rows, bool mirrored)
{
    picture_t result = blank_picture();
    for (uint32_t at = 0; at < result.width * result.height; at++) {
        const uint32_t x = at % result.width;
        const uint32_t y = at / result.width;
        if (dot_of(picture, mirrored ? result.width - 1 - x : x, (y + rows) % result.height)) {
            flip_dot(&result, x, y);
        }
    }
    return result;
}

TEST(a_sed1520_scrolls_and_mirrors)
{
    for (glcd_panel_t panel = GLCD_PANEL_EDM10032; panel <= GLCD_PANEL_SED1520_122X32; panel++) {
        start((glcd_config_t){.panel = panel, .allow_reads = true});
        const picture_t picture = random_picture();
        show(&picture);
        assert_ok(glcd_sed1520_set_start_line(&f.lcd, 31));
        assert_ok(glcd_sed1520_set_mirror(&f.lcd, true));
        bench_run(f.bench, 100 * MS);
        const picture_t expected = turned(&picture, 31, true);
        assert_glass(&expected);
        assert_reads_back(&picture);

        assert_ok(glcd_sed1520_set_start_line(&f.lcd, 0));
        assert_ok(glcd_sed1520_set_mirror(&f.lcd, false));
        assert_ok(glcd_wait(&f.lcd));
        assert_glass(&picture);
        assert_int_equal(glcd_sed1520_set_start_line(&f.lcd, 32), GLCD_ERROR_ARGUMENT);
        assert_clean();
    }
}

TEST(read_modify_write_crosses_the_chips)
{
    start((glcd_config_t){.panel = GLCD_PANEL_EDM10032, .allow_reads = true});
    const picture_t picture = random_picture();
    picture_t expected = picture;
    show(&picture);
    assert_ok(glcd_sed1520_modify(&f.lcd, 2, 45, 10, 0x7F, 0x01));
    for (uint32_t x = 45; x < 55; x++) {
        flip_dot(&expected, x, 16);
        if (dot_of(&expected, x, 23)) {
            flip_dot(&expected, x, 23);
        }
    }
    bench_run(f.bench, 100 * MS);
    assert_glass(&expected);
    show(&picture);
    assert_int_equal(glcd_sed1520_modify(&f.lcd, 0, 99, 2, 0, 0), GLCD_ERROR_ARGUMENT);
    assert_int_equal(glcd_sed1520_modify(&f.lcd, 4, 0, 1, 0, 0), GLCD_ERROR_ARGUMENT);
    assert_clean();

    start((glcd_config_t){.panel = GLCD_PANEL_HS12832});
    assert_int_equal(glcd_sed1520_set_mirror(&f.lcd, true), GLCD_ERROR_WRONG_CHIP);
}
