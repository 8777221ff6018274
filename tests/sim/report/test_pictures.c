/* Writes the pictures of a short run, and decodes them again. */
#include <gif_lib.h>
#include <png.h>

#include "sim/report/report.h"
#include "tests/lib/unit.h"

/* At the default scale of 5 with a border of 6 dots. */
enum {
    WIDTH = 700,
    HEIGHT = 380,
    ORIGIN = 30,
};

static struct report *report;
static glcd_model *model;
static int64_t now;

static void write_byte(bool rs, uint8_t value)
{
    glcd_model_pins pins = glcd_model_idle_pins(GLCD_MODEL_BUS_8BIT);
    pins.rs = rs;
    pins.db = value;
    pins.db_driven = 0xFF;
    for (int step = 0; step < 3; step++, now += 30 * GLCD_MODEL_US) {
        pins.e = step == 1;
        report_pins(report, now, &pins);
        glcd_model_set_pins(model, now, &pins);
    }
}

static void draw_word(uint8_t row, uint8_t high)
{
    write_byte(false, 0x80 | row);
    write_byte(false, 0x80);
    write_byte(true, high);
    write_byte(true, 0);
}

/* Dot (0, 0) comes on at the start, and dot (1, 2) after `pause_ms`. */
static void run(enum report_file file, const char *path, enum look_colour colour, int64_t pause_ms)
{
    struct error error;
    struct report_options options = REPORT_OPTIONS_DEFAULT;
    glcd_model_config config = glcd_model_default_config();
    options.paths[file] = path;
    options.look.colour = colour;
    config.start = (glcd_model_start){.display_on = true, .extended = true, .graphics = true};
    report = report_open(&options, "test", &error);
    model = glcd_model_create(&config, NULL);
    report_watch(report, model, &config);
    now = 0;
    draw_word(0, 0x80);
    now += pause_ms * GLCD_MODEL_MS;
    draw_word(2, 0x40);
    assert_true(report_finish(report, now, &error));
    report_close(report);
    glcd_model_destroy(model);
}

static void the_png_has_dots_with_gaps(void **state)
{
    (void)state;
    static uint8_t grey[HEIGHT][WIDTH];
    for (enum look_colour colour = LOOK_YELLOW_GREEN; colour <= LOOK_GREY; colour++) {
        run(REPORT_SCREENSHOT, "glass.png", colour, 0);
        png_image image = {.version = PNG_IMAGE_VERSION};
        assert_true(png_image_begin_read_from_file(&image, "glass.png"));
        assert_true(image.width == WIDTH && image.height == HEIGHT);
        image.format = PNG_FORMAT_GRAY;
        assert_true(png_image_finish_read(&image, NULL, grey, 0, NULL));
        int sign = colour == LOOK_BLUE ? 1 : -1;
        int on = grey[ORIGIN][ORIGIN + 3];
        int gap = grey[ORIGIN][ORIGIN + 4];
        int off = grey[ORIGIN][ORIGIN + 5];
        assert_true(sign * (on - off) > 120 && sign * (on - gap) > 60);
        assert_int_equal(grey[ORIGIN + 10][ORIGIN + 5], on);
    }
}

static void assert_frame(GifFileType *gif, int index, int left, int top, int width, int duration_cs)
{
    GraphicsControlBlock control;
    const GifImageDesc *box = &gif->SavedImages[index].ImageDesc;
    assert_true(DGifSavedExtensionToGCB(gif, index, &control));
    assert_int_equal(control.DelayTime, duration_cs);
    assert_true(box->Left == left && box->Top == top && box->Width == width);
}

static void assert_animation(int64_t pause_ms, int pause_cs)
{
    run(REPORT_GIF, "glass.gif", LOOK_GREY, pause_ms);
    GifFileType *gif = DGifOpenFileName("glass.gif", NULL);
    assert_true(gif && DGifSlurp(gif));
    assert_int_equal(gif->ImageCount, 3);
    assert_frame(gif, 0, 0, 0, WIDTH, 2);
    assert_frame(gif, 1, ORIGIN, ORIGIN, 5, pause_cs);
    assert_frame(gif, 2, ORIGIN + 5, ORIGIN + 10, 5, 102);
    assert_int_equal(gif->SavedImages[2].RasterBits[0], SHADE_DOT_ON);
    DGifCloseFile(gif, NULL);
}

static void the_gif_keeps_time_and_stores_changes(void **state)
{
    (void)state;
    assert_animation(500, 50);
}

static void the_gif_cuts_a_pause_of_days(void **state)
{
    (void)state;
    assert_animation(2000000000, 1000);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        scratch_test(the_png_has_dots_with_gaps),
        scratch_test(the_gif_keeps_time_and_stores_changes),
        scratch_test(the_gif_cuts_a_pause_of_days),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
