#include "lib/parse.h"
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

static void times_are_rounded_for_people(void **state)
{
    (void)state;
    assert_string_equal(duration_text(166666).text, "166.7 ns");
    assert_string_equal(duration_text(1137805416000).text, "1.138 s");
    assert_string_equal(duration_text(72 * GLCD_MODEL_US).text, "72 us");
    assert_string_equal(duration_text(999999).text, "1 us");
    assert_string_equal(duration_text(-1).text, "-0.001 ns");
    assert_string_equal(duration_text(0).text, "0 ns");
    assert_string_equal(duration_text(GLCD_MODEL_TIME_MAX).text, "2306000 s");
    assert_string_equal(instant_text(1137805416000).text, "1137.805 ms");
    assert_string_equal(timestamp_text(-1500 * GLCD_MODEL_NS).text, "-0.001500 ms");
}

static void a_miss_never_reads_as_the_limit(void **state)
{
    (void)state;
    static const struct {
        int64_t measured_ps, required_ps;
        const char *measured, *required, *margin;
    } rows[] = {
        {166666, 160000, "166.7 ns", "160 ns", "6.666 ns"},
        {139999, 140000, "139.999 ns", "140 ns", "-0.001 ns"},
        {71999999, 72000000, "71.999999 us", "72 us", "-0.001 ns"},
        {82721000, 82723404, "82.721 us", "82.723 us", "-2.404 ns"},
        {999990, 1000000, "999.99 ns", "1 us", "-0.01 ns"},
        {82723405, 82723404, "82.72 us", "82.72 us", "0.001 ns"},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        const struct interval_text got = interval_text(rows[i].measured_ps, rows[i].required_ps);
        assert_string_equal(got.measured.text, rows[i].measured);
        assert_string_equal(got.required.text, rows[i].required);
        assert_string_equal(got.margin.text, rows[i].margin);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_glass_fits_the_terminal),
        cmocka_unit_test(paragraphs_break_between_words),
        cmocka_unit_test(times_are_rounded_for_people),
        cmocka_unit_test(a_miss_never_reads_as_the_limit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
