#include "lib/options.h"
#include "lib/random.h"
#include "lib/share.h"
#include "tests/lib/unit.h"

static struct error error;

static void integers_are_strict(void **state)
{
    (void)state;
    static const char *const bad[] = {
        "", " 1", "1 ", "1x", "1.5", "-6", "101", "0x", "99999999999999999999"};
    int64_t value = 0;
    assert_true(parse_integer("--n", "010", -5, 100, &value, &error) && value == 10);
    assert_true(parse_integer("--n", "0x64", -5, 100, &value, &error) && value == 100);
    assert_true(parse_integer("--n", "-5", -5, 100, &value, &error) && value == -5);
    for (size_t i = 0; i < COUNT_OF(bad); i++) {
        assert_false(parse_integer("--n", bad[i], -5, 100, &value, &error));
        assert_contains(error.message, "--n takes a whole number from -5 to 100");
    }
}

static void numbers_are_strict(void **state)
{
    (void)state;
    static const char *const bad[] = {"", "nan", "inf", "0x3", "3,3", "3.3V", "2.69", "1e999"};
    double value = 0;
    assert_true(parse_number("--vdd", "3.25", 2.7, 5.5, &value, &error) && value == 3.25);
    for (size_t i = 0; i < COUNT_OF(bad); i++) {
        assert_false(parse_number("--vdd", bad[i], 2.7, 5.5, &value, &error));
    }
}

static void a_wrong_choice_lists_the_names(void **state)
{
    (void)state;
    static const char *const names[] = {"8bit", "serial"};
    size_t index = 0;
    assert_true(parse_choice("--bus", "SERIAL", names, 2, &index, &error) && index == 1);
    assert_false(parse_choice("--bus", "spi", names, 2, &index, &error));
    assert_string_equal(error.message, "--bus: 'spi' is not one of 8bit, serial");
}

static const char *complaint_about(char *word)
{
    struct options options = {.tool = "tool"};
    const char *bus = NULL;
    OPTIONS_ADD(&options, "", {"-b --bus", "BUS", "", .text = &bus}, {"--quiet", NULL, .help = ""});
    assert_false(options_parse(&options, 2, (char *[]){"tool", word, NULL}, &error));
    return error.message;
}

static void wrong_options_are_explained(void **state)
{
    (void)state;
    assert_string_equal(complaint_about("--bus"), "--bus needs a value");
    assert_string_equal(complaint_about("--quiet=1"), "--quiet takes no value");
    assert_string_equal(
        complaint_about("--buss"),
        "unknown option '--buss'; the options are --bus, --quiet, --help, --version");
    assert_contains(complaint_about("-xy"), "unknown option '-x'");
}

static uint32_t set_after(int count, char **words)
{
    static const char *const names[] = {"none", "one", "two", NULL};
    static const uint32_t members[] = {0, 1, 2};
    struct options options = {.tool = "tool"};
    uint32_t set = 4;
    OPTIONS_ADD(&options, "",
                {"-s", "NAME", "", .set = &set, .choices = names, .members = members});
    assert_true(options_parse(&options, count, words, &error));
    return set;
}

static void a_set_replaces_its_default(void **state)
{
    (void)state;
    assert_int_equal(set_after(1, (char *[]){"tool", NULL}), 4);
    assert_int_equal(set_after(3, (char *[]){"tool", "-sone", "-stwo", NULL}), 3);
    assert_int_equal(set_after(4, (char *[]){"tool", "-sone", "-snone", "-stwo", NULL}), 2);
}

static void a_missing_data_file_is_named(void **state)
{
    (void)state;
    char path[PATH_MAX];
    assert_false(share_find("absent.elf", path, &error));
    assert_contains(error.message, "/tests/share/glcd-engine/absent.elf");
}

static void random_numbers_are_splitmix64(void **state)
{
    (void)state;
    struct random random = {0};
    assert_true(random_next(&random) == UINT64_C(0xE220A8397B1DCDAF));
    assert_true(random_next(&random) == UINT64_C(0x6E789E6AA1B965F4));
    unsigned seen = 0;
    unsigned hits = 0;
    for (int i = 0; i < 10000; i++) {
        seen |= 1U << random_below(&random, 5);
        hits += random_chance(&random, 0.25);
    }
    assert_int_equal(seen, 0x1F);
    assert_in_range(hits, 2300, 2700);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(integers_are_strict),
        cmocka_unit_test(numbers_are_strict),
        cmocka_unit_test(a_wrong_choice_lists_the_names),
        cmocka_unit_test(wrong_options_are_explained),
        cmocka_unit_test(a_set_replaces_its_default),
        cmocka_unit_test(a_missing_data_file_is_named),
        cmocka_unit_test(random_numbers_are_splitmix64),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
