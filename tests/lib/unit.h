/* cmocka with the headers that it needs, and helpers for tests that use files. */
#ifndef TESTS_LIB_UNIT_H
#define TESTS_LIB_UNIT_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include <cmocka.h>

#define assert_contains(text, part)                                                                \
    do {                                                                                           \
        if (!strstr(text, part)) {                                                                 \
            fail_msg("'%s' is not in: %s", part, text);                                            \
        }                                                                                          \
    } while (0)

/* A setup and a teardown that run a test in an empty folder of its own. */
int scratch_enter(void **state);
int scratch_leave(void **state);
#define scratch_test(test) cmocka_unit_test_setup_teardown(test, scratch_enter, scratch_leave)

void scratch_write(const char *path, const void *bytes, size_t size);

/* The file's first 64 KB as a string, which lasts until the next call. */
const char *scratch_read(const char *path);

#endif
