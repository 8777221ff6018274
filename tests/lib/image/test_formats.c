/* Every form of every format, whole and cut off. make-samples writes most of the files. */
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lib/bytes.h"
#include "lib/image/image.h"
#include "tests/lib/unit.h"

#define BYTES(literal) (const uint8_t *)(literal), sizeof(literal) - 1

static struct error error;

static bool decode(const uint8_t *data, size_t size, image_t *image)
{
    return image_decode(data, size, 0, 0, &IMAGE_OPTIONS_DEFAULT, image, &error);
}

static bool is_the_sample(const image_t *image)
{
    bool same = image->width == 21 && image->height == 10 && image->stride == 3;
    for (unsigned y = 0; same && y < 10; y++) {
        for (unsigned x = 0; x < 24; x++) {
            bool dark = x < 21 && (x * x + 3 * y * y + x * y) % 7 < 3;
            same &= dark == (image->bits[y * 3 + x / 8] >> (7 - x % 8) & 1);
        }
    }
    return same;
}

static void test_sample(void **state)
{
    size_t size = 0;
    uint8_t *data = bytes_load(*state, IMAGE_MAX_FILE_BYTES, &size, &error);
    image_t image;
    assert_non_null(data);
    if (!decode(data, size, &image)) {
        fail_msg("%s", error.message);
    }
    assert_true(is_the_sample(&image));
    assert_string_equal(image.note,
                        strstr(*state, "/animated") ? "only the first frame was taken" : "");
    image_free(&image);

    /* A text format has no mark at its end: the last value and what follows can go unnoticed. */
    bool is_text = strstr(*state, ".xbm") || data[0] == 0xEF || data[1] == 0xFE ||
                   (data[0] == 'P' && data[1] <= '3');
    for (size_t cut = 1; cut < size - (is_text ? 24 : 0); cut++) {
        if (decode(data, cut, &image)) {
            fail_msg("the first %zu of %zu bytes passed for a picture", cut, size);
        }
    }
    free(data);
}

/* A 4x2 BMP from its header size, height, depth, compression, what follows byte 54, and pixels. */
static void assert_bmp(uint8_t header, int8_t height, uint8_t depth, uint8_t coding,
                       const uint8_t *extra, size_t extra_size, const uint8_t *pixels, size_t size)
{
    uint8_t file[300] = {'B', 'M', [10] = 200, [14] = header, [18] = 4, [26] = 1, [28] = depth};
    memset(file + 22, height < 0 ? 0xFF : 0, 4);
    file[22] = (uint8_t)height;
    file[30] = coding;
    memcpy(file + 54, extra, extra_size);
    memcpy(file + 200, pixels, size);
    image_t image;
    assert_true(decode(file, 200 + size, &image));
    assert_memory_equal(image.bits, ((uint8_t[]){0xC0, 0xB0}), 2);
    image_free(&image);
    assert_false(decode(file, 200 + size - 3, &image));
}

static void test_bmp_forms_of_paint_programs(void **state)
{
    (void)state;
#define PALETTE BYTES("\xFF\xFF\xFF\0\0\0\0\0")
    assert_bmp(40, 2, 8, 1, PALETTE, BYTES("\0\3\1\0\1\0\1\1\0\0\2\1\0\1"));
    assert_bmp(40, 2, 8, 1, PALETTE, BYTES("\1\1\0\2\1\0\2\1\0\0\2\1\0\1"));
    assert_bmp(40, 2, 4, 2, PALETTE, BYTES("\0\4\x10\x11\0\0\2\x11\2\0\0\1"));
    assert_bmp(40, -2, 1, 0, PALETTE, BYTES("\xC0\0\0\0\xB0\0\0\0"));
    for (uint8_t header = 40; header <= 56; header += 16) { /* 5-6-5: green is light, blue dark */
        assert_bmp(header, 2, 16, 3, BYTES("\0\xF8\0\0\xE0\7\0\0\x1F\0\0\0"),
                   BYTES("\x1F\0\xE0\7\x1F\0\x1F\0\x1F\0\x1F\0\xE0\7\xE0\7"));
    }
    assert_bmp(124, -2, 32, 3, BYTES("\0\0\xFF\0\0\xFF\0\0\xFF\0\0\0\0\0\0\xFF"),
               BYTES("\0\0\0\xFF\0\0\0\xFF\0\0\0\0\0\0\0\0"
                     "\0\0\0\xFF\0\0\0\0\0\0\0\xFF\0\0\0\xFF"));
}

static void assert_refused(const uint8_t *data, size_t size, const char *reason)
{
    image_t image;
    assert_false(decode(data, size, &image));
    if (strstr(error.message, reason) == NULL) {
        fail_msg("'%s' lacks '%s'", error.message, reason);
    }
}

static void test_refusals_name_the_cause(void **state)
{
    (void)state;
    assert_refused(BYTES("P4\n16385 1\n"), "too large");
    assert_refused(BYTES("P5\n16000 16000 255\n"), "too large");
    assert_refused(BYTES("#define a_width 99999999999\n#define a_height 1\n{"), "too large");
    assert_refused(BYTES("#define a_width 8\n#define a_height 1\n{1, 2}"), "has 2 values");
    assert_refused(BYTES("#define a_width 8\n#define a_height 1\n{256}"), "of 8 bits");
    assert_refused(BYTES("P2 1 1 3 4\n"), "damaged");
    assert_refused(BYTES("RIFF....WEBPVP8 "), "WebP");
    assert_refused(BYTES("a shopping list"), "not a picture");
}

int main(void)
{
    enum {
        SAMPLES = 48
    };
    struct CMUnitTest tests[2 + SAMPLES] = {
        cmocka_unit_test(test_bmp_forms_of_paint_programs),
        cmocka_unit_test(test_refusals_name_the_cause),
    };
    static glob_t found;
    if (glob(SAMPLE_FOLDER "/*", 0, NULL, &found) != 0 || found.gl_pathc != SAMPLES) {
        fprintf(stderr, "expected %d samples, found %zu\n", SAMPLES, found.gl_pathc);
        return 1;
    }
    for (size_t i = 0; i < SAMPLES; i++) {
        char *path = found.gl_pathv[i];
        tests[2 + i] = (struct CMUnitTest){strrchr(path, '/') + 1, test_sample, NULL, NULL, path};
    }
    return cmocka_run_group_tests(tests, NULL, NULL);
}
