#include <stdlib.h>

#include "lib/printable.h"
#include "lib/text_file.h"
#include "tests/lib/unit.h"

#define BYTES(literal) literal, sizeof(literal) - 1

static struct error error;

static void assert_loads(const char *bytes, size_t size, const char *expected)
{
    scratch_write("file", bytes, size);
    char *text = text_load("file", 1 << 20, "GBK", &error);
    assert_string_equal(text ? text : error.message, expected);
    free(text);
}

static void every_encoding_gives_the_same_text(void **state)
{
    (void)state;
    assert_loads(BYTES("g中\nh"), "g中\nh");
    assert_string_equal(error.message, "");
    assert_loads(BYTES("\xEF\xBB\xBFg中\r\nh"), "g中\nh");
    assert_loads(BYTES("g中\rh"), "g中\nh");
    assert_loads(BYTES("\xFF\xFEg\0\x2D\x4E\r\0\n\0h\0"), "g中\nh");
    assert_loads(BYTES("\xFE\xFF\0g\x4E\x2D\0\n\0h"), "g中\nh");
    assert_loads(BYTES("g\0\x2D\x4E\n\0h\0"), "g中\nh");
    assert_loads(BYTES("\xFF\xFE\0\0g\0\0\0\x2D\x4E\0\0"), "g中");
    assert_loads(BYTES("g\xD6\xD0\nh"), "g中\nh");
    assert_string_equal(error.message, "file is not UTF-8, so it was read as GBK");
    assert_loads(BYTES(""), "");
}

static void broken_text_is_refused(void **state)
{
    (void)state;
    assert_loads(BYTES("\xFF\xFEg\0h"),
                 "file is UTF-16LE, but is cut off in mid-character at byte 4");
    assert_loads(BYTES("\xFF\xFE\0\xDCg\0"),
                 "file is UTF-16LE, but has a broken character at byte 2");
    assert_loads(BYTES("some text\0and more"), "file is not text: it holds a NUL byte");
    assert_loads(BYTES("g\xFF"), "file is not UTF-8, UTF-16 or GBK; save it as UTF-8");
    scratch_write("file", BYTES("ok"));
    assert_null(text_load("file", 9, "GKB", &error));
    assert_contains(error.message, "unknown encoding 'GKB'");
    assert_null(text_load("file", 1, NULL, &error));
    assert_contains(error.message, "limit of 1 bytes");
}

/* Small reads of a long file put line ends and surrogate pairs across the boundaries. */
static void nothing_is_lost_between_buffers(void **state)
{
    (void)state;
    enum {
        REPEATS = 30000
    };
    static const char unit[10] = {0x3D, '\xD8', 0, '\xDE', '\r', 0, '\n', 0, 'x', 0};
    static const char decoded[6] = {'\xF0', '\x9F', '\x98', '\x80', '\n', 'x'};
    static char bytes[2 + REPEATS * sizeof unit] = "\xFF\xFE";
    for (size_t i = 0; i < REPEATS; i++) {
        memcpy(bytes + 2 + i * sizeof unit, unit, sizeof unit);
    }
    FILE *file = fmemopen(bytes, sizeof bytes, "rb");
    struct text_reader *reader = text_open(file, "file", &error);
    size_t total = 0;
    char part[5];
    for (size_t size = 1; size;) {
        assert_true(text_read(reader, part, sizeof part, &size, &error));
        for (size_t i = 0; i < size; i++) {
            assert_int_equal(part[i], decoded[total++ % sizeof decoded]);
        }
    }
    assert_int_equal(total, REPEATS * sizeof decoded);
    text_close(reader);
    fclose(file);
}

static void printable_copies_are_valid_and_harmless(void **state)
{
    (void)state;
    char copy[16];
    assert_string_equal(printable_copy(copy, sizeof copy, "g中\033[0m\n"), "g中?[0m?");
    assert_string_equal(printable_copy(copy, sizeof copy, "\xFFg\xC2\x9B\xEF\xBF\xBF"), "?g?????");
    assert_string_equal(printable_copy(copy, sizeof copy, "\xED\xA0\x80g\xE4\xB8"), "???g??");
    assert_string_equal(printable_copy(copy, 6, "中文"), "中");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        scratch_test(every_encoding_gives_the_same_text),
        scratch_test(broken_text_is_refused),
        cmocka_unit_test(nothing_is_lost_between_buffers),
        cmocka_unit_test(printable_copies_are_valid_and_harmless),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
