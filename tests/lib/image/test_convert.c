/* Threshold, dithering, inversion and fitting. */
#include <stdio.h>
#include <string.h>

#include "lib/image/image.h"
#include "tests/lib/unit.h"

/* `rows` has a byte for each row, so the frame is at most 8 wide. */
static void assert_frame(const char *picture, unsigned width, unsigned height,
                         image_options_t options, const char *rows, const char *note)
{
    struct error error;
    image_t image;
    options.threshold = options.threshold != 0 ? options.threshold : 128;
    assert_true(image_decode((const uint8_t *)picture, strlen(picture), width, height, &options,
                             &image, &error));
    assert_memory_equal(image.bits, rows, height);
    assert_string_equal(image.note, note);
    image_free(&image);
}

static void test_threshold_and_invert(void **state)
{
    (void)state;
    const char *ramp = "P2 7 1 255 0 1 99 100 127 128 255";
    assert_frame(ramp, 7, 1, (image_options_t){0}, "\xF8", "");
    assert_frame(ramp, 7, 1, (image_options_t){.threshold = 1}, "\x80", "");
    assert_frame(ramp, 7, 1, (image_options_t){.threshold = 100}, "\xE0", "");
    assert_frame(ramp, 7, 1, (image_options_t){.threshold = 255}, "\xFC", "");
    assert_frame(ramp, 7, 1, (image_options_t){.invert = true}, "\x06", "");
}

static void test_fits(void **state)
{
    (void)state;
    const char *picture = "P1 4 2 1011 1101";
    assert_frame(picture, 8, 6, (image_options_t){0}, "\0\xCF\xCF\xF3\xF3\0",
                 "fitted from 4x2 to 8x6: scaled to 8x4, centred");
    assert_frame(picture, 4, 4, (image_options_t){.fit = IMAGE_FIT_COVER}, "\x30\x30\xC0\xC0",
                 "fitted from 4x2 to 4x4: scaled to 8x4, cropped");
    assert_frame(picture, 8, 2, (image_options_t){.fit = IMAGE_FIT_STRETCH}, "\xCF\xF3",
                 "fitted from 4x2 to 8x2: scaled to 8x2");
    assert_frame(picture, 8, 4, (image_options_t){.fit = IMAGE_FIT_CENTER}, "\0\x2C\x34\0",
                 "fitted from 4x2 to 8x4: not scaled, centred");
}

static void test_shrinking_averages(void **state)
{
    (void)state;
    /* Each dot covers one pixel and half of the middle one: 100 and 200. */
    const char *picture = "P2 3 1 255 50 200 200";
    const char *note = "fitted from 3x1 to 2x1: scaled to 2x1";
    assert_frame(
        picture, 2, 1, (image_options_t){.threshold = 100}, "\0",
        "fitted from 3x1 to 2x1: scaled to 2x1; it came out blank: try --threshold or --dither");
    assert_frame(picture, 2, 1, (image_options_t){.threshold = 101}, "\x80", note);
}

static void test_what_is_lost_gets_a_note(void **state)
{
    (void)state;
    image_options_t plain = {0};
    assert_frame("P2 2 1 255 200 255", 2, 1, plain, "\0",
                 "it came out blank: try --threshold or --dither");
    assert_frame("P2 2 1 255 0 100", 2, 1, plain, "\xC0",
                 "it came out all dark: try --threshold or --dither");
    assert_frame("P1 2 1 00", 2, 1, plain, "\0", "");
    assert_frame("P4 2 1 \x80P4 2 1 \x40", 2, 1, plain, "\x80", "only the first frame was taken");
}

static void test_dithering_keeps_the_tone(void **state)
{
    (void)state;
    enum {
        SIDE = 64,
        DOTS = SIDE * SIDE
    };
    for (int dither = IMAGE_DITHER_DIFFUSE; dither <= IMAGE_DITHER_ORDERED; dither++) {
        for (int level = 0; level <= 255; level += 15) {
            char picture[32];
            int size = snprintf(picture, sizeof picture, "P2 1 1 255 %d", level);
            image_options_t options = {.threshold = 128, .dither = (image_dither_t)dither};
            struct error error;
            image_t image;
            assert_true(image_decode((const uint8_t *)picture, (size_t)size, SIDE, SIDE, &options,
                                     &image, &error));
            int dark = 0;
            for (int i = 0; i < DOTS / 8; i++) {
                dark += __builtin_popcount(image.bits[i]);
            }
            int expected = DOTS * (255 - level) / 255;
            int slack = level % 255 == 0 ? 0 : DOTS / 64;
            assert_in_range(dark, expected - slack, expected + slack);
            image_free(&image);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_threshold_and_invert),
        cmocka_unit_test(test_fits),
        cmocka_unit_test(test_shrinking_averages),
        cmocka_unit_test(test_what_is_lost_gets_a_note),
        cmocka_unit_test(test_dithering_keeps_the_tone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
