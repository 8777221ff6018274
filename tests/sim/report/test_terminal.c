#include "sim/report/terminal.h"
#include "sim/report/units.h"
#include "tests/lib/unit.h"

static char text[1024];
static const glcd_model_glass glass = {4, 4, 1, {0xA0, 0x60, 0x00, 0x90}};

static struct terminal terminal_with(bool colour, unsigned columns)
{
    return (struct terminal){fmemopen(text, sizeof text, "w"), colour, columns};
}

static const char *drawing(bool colour, unsigned columns, unsigned lines)
{
    struct terminal terminal = terminal_with(colour, columns);
    assert_int_equal(terminal_draw_glass(&terminal, &glass, LOOK_BLUE), lines);
    fclose(terminal.file);
    return text;
}

static void the_glass_fits_the_terminal(void **state)
{
    (void)state;
    assert_string_equal(drawing(false, 6, 4), "┌────┐\n│▀▄█ │\n│▄  ▄│\n└────┘\n");
    assert_string_equal(drawing(false, 5, 3), "┌──┐\n│⡑⢃│\n└──┘\n");
    assert_contains(drawing(true, 0, 4), "m▀▄█ \033[0m│");
}

static void paragraphs_break_between_words(void **state)
{
    (void)state;
    struct terminal terminal = terminal_with(false, 20);
    terminal_paragraph(&terminal, "Fix: ", "one two three four");
    fclose(terminal.file);
    assert_string_equal(text, "    Fix: one two\n         three four\n");
}

static void a_miss_never_reads_as_the_limit(void **state)
{
    (void)state;
    assert_string_equal(duration_text(72 * GLCD_MODEL_US).text, "72 us");
    assert_string_equal(duration_text(72 * GLCD_MODEL_US - 1).text, "71.999 us");
    assert_string_equal(duration_text(1600 * GLCD_MODEL_US - 1000).text, "1.599999 ms");
    assert_string_equal(duration_text(139999).text, "139.999 ns");
    assert_string_equal(duration_text(-100000).text, "-100 ns");
    assert_string_equal(duration_text(0).text, "0 ns");
    assert_string_equal(duration_text(INT64_MIN).text, "-9223372.036854775 s");
    assert_string_equal(instant_text(-1500 * GLCD_MODEL_NS).text, "-0.001500 ms");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_glass_fits_the_terminal),
        cmocka_unit_test(paragraphs_break_between_words),
        cmocka_unit_test(a_miss_never_reads_as_the_limit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
