/* A frame is what the draw buffer held at its present, whatever the CPU does before and after. */
#include "lib/random.h"
#include "tests/hls/engine/panel.h"

#define WORDS (GLCD_FRAME_BYTES / 4)

static struct random generator;
static uint32_t drawn[WORDS];
static struct panel panel;

static void draw(uint32_t words)
{
    while (words-- > 0) {
        const uint32_t word = random_below(&generator, WORDS);
        drawn[word] = (uint32_t)random_next(&generator);
        set(GLCD_FRAME_OFFSET + 4 * word, drawn[word]);
        run(random_below(&generator, 3));
    }
}

static void assert_panel(const uint32_t *words)
{
    run_until_idle();
    panel_play(&panel);
    for (uint32_t at = 0; at < GLCD_FRAME_BYTES; at++) {
        assert_int_equal(panel.ram[at / 16 % 32][at / 512 * 16 + at % 16],
                         words[at / 4] >> 8 * (at % 4) & 0xFF);
    }
}

static int start(void **state)
{
    memset(drawn, 0, sizeof drawn);
    panel = (struct panel){0};
    return probe_start(state);
}

static void drawing_never_spoils_a_presented_frame(void **state)
{
    (void)state;
    uint32_t presented[WORDS];
    for (uint32_t round = 0; round < 60; round++) {
        for (uint32_t presents = 1 + round % 3; presents > 0; presents--) {
            set(GLCD_REG_PRESENT, 0);
            memcpy(presented, drawn, sizeof drawn);
            draw(random_below(&generator, 120));
        }
        assert_panel(presented);
    }
    for (uint32_t word = 0; word < WORDS; word++) {
        assert_int_equal(get(GLCD_FRAME_OFFSET + 4 * word), drawn[word]);
    }
}

static void a_present_holds_nothing_up(void **state)
{
    (void)state;
    for (uint32_t presents = 0; presents < 2; presents++) {
        run(300);
        const uint64_t before = probe.engine.cycles;
        set(GLCD_REG_PRESENT, 0);
        set(GLCD_FRAME_OFFSET + GLCD_FRAME_BYTES - 4, 1);
        assert_int_equal(probe.engine.cycles - before, 4);
    }
}

static void a_write_that_the_master_gives_up_still_reaches_the_frame(void **state)
{
    (void)state;
    set(GLCD_FRAME_OFFSET + 40, 0);
    probe.engine.in.wb.dat = drawn[10] = 0x12345678;
    probe.engine.in.wb.active = true;
    run(1);
    probe.engine.in.wb.active = false;
    probe.engine.in.wb.adr = 0;
    run(1);
    set(GLCD_REG_PRESENT, 0);
    assert_panel(drawn);
}

static void a_frame_that_replaces_a_whole_one_is_whole(void **state)
{
    (void)state;
    queue(GLCD_ENTRY_DELAY | 2);
    set(GLCD_REG_PRESENT, GLCD_PRESENT_WHOLE);
    run(10);
    set(GLCD_REG_PRESENT, 0);
    run_until_idle();
    assert_int_equal(probe.count, 1088);
    set(GLCD_REG_PRESENT, 0);
    run_until_idle();
    assert_int_equal(probe.count, 1088);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup(drawing_never_spoils_a_presented_frame, start),
        cmocka_unit_test_setup(a_present_holds_nothing_up, start),
        cmocka_unit_test_setup(a_write_that_the_master_gives_up_still_reaches_the_frame, start),
        cmocka_unit_test_setup(a_frame_that_replaces_a_whole_one_is_whole, start),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
