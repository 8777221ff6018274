#include "tests/firmware/driver/scene.h"

static picture_t right;

TEST(no_dot_of_a_healthy_panel_changes)
{
    for (size_t i = 0; i < 2 * SCENE_COUNT; i++) {
        configure(scene_configs[i / 2]);
        f.rig.wiring.low_nibble_grounded = i % 2 != 0;
        if (f.rig.wiring.low_nibble_grounded && f.config.bus != GLCD_BUS_4BIT) {
            continue;
        }
        power_up();
        assert_ok(glcd_init(&f.lcd, &f.config));
        right = show_scene(f.config.update == GLCD_UPDATE_IN_PLACE); /* see the next test */
        const uint64_t before = glcd_model_writes(f.model);
        keep_glass(&right);
        run_a_round();
        assert_true(glcd_model_writes(f.model) - before > 400);
        assert_int_equal(glcd_model_reads(f.model), 0);
        assert_clean();
    }
}

static int64_t unselected_since;
static int64_t longest_unselected;

static void time_the_select(const glcd_model_transfer *transfer)
{
    if (transfer->scroll_select) {
        unselected_since = transfer->time_ps;
    } else if (transfer->time_ps - unselected_since > longest_unselected) {
        longest_unselected = transfer->time_ps - unselected_since;
    }
}

TEST(a_glyph_takes_the_scroll_select_away_for_one_slice_at_a_time)
{
    start((glcd_config_t){.update = GLCD_UPDATE_SCROLL});
    right = show_scene(true);
    f.on_transfer = time_the_select;
    run_a_round();
    assert_in_range(longest_unselected, 16 * 72 * US, 2 * MS);
}

static void assert_heals(void)
{
    assert_true(time_to_heal(&right) <= HEALING_LIMIT);
}

static void inject(uint8_t instruction)
{
    glcd_model_inject(f.model, bench_now(f.bench), 0, false, instruction);
}

TEST(injected_cursor_shift_and_scroll_are_undone)
{
    static const uint8_t upsets[][3] = {{0x32, 0x0F, 0x36}, {0x32, 0x18, 0x36}, {0x36, 0x03, 0x45}};
    start((glcd_config_t){0});
    right = show_scene(true);
    for (size_t i = 0; i < COUNT_OF(upsets); i++) {
        for (size_t n = 0; n < 3; n++) {
            inject(upsets[i][n]);
        }
        const glcd_model_st7920 *chip = glcd_model_st7920_state(f.model);
        assert_true(chip->cursor_on || chip->shift != 0 || chip->scroll != 0);
        assert_heals();
        assert_false(chip->cursor_on || chip->blink_on || chip->shift != 0 || chip->scroll != 0);
    }
}

TEST(the_picture_returns_after_a_reset_in_mid_frame)
{
    for (size_t i = 0; i < SCENE_COUNT; i++) {
        start(scene_configs[i]);
        right = random_picture();
        assert_ok(glcd_present_buffer(&f.lcd, right.dots));
        bench_run(f.bench, 3 * MS);
        strike(RIG_FAULT_PANEL_RESET);
        assert_in_range(time_to_heal(&right), 1, HEALING_LIMIT);
    }
}

TEST(scrambled_text_glyphs_and_graphics_are_repainted)
{
    for (size_t i = 0; i < SCENE_COUNT; i++) {
        start(scene_configs[i]);
        right = show_scene(true);
        strike(RIG_FAULT_SCRAMBLE);
        assert_in_range(time_to_heal(&right), 1, HEALING_LIMIT);
    }
}

TEST(one_extra_clock_edge_in_ten_thousand_leaves_no_lasting_dot)
{
    struct error error;
    start((glcd_config_t){.bus = GLCD_BUS_SERIAL});
    right = show_scene(true);
    const struct rig_fault noise = {RIG_FAULT_EXTRA_EDGE, true, 10000, 0,
                                    bench_now(f.bench) + 3000 * MS};
    assert_true(rig_add_fault(&f.bench->rig, &noise, &error));
    bench_run(f.bench, 3000 * MS);
    assert_true(f.bench->rig.faults_done >= 10);
    assert_heals();
}

TEST(without_healing_the_damage_stays)
{
    for (uint32_t at_init = 0; at_init < 2; at_init++) {
        start((glcd_config_t){.no_healing = at_init != 0});
        right = show_scene(true);
        if (at_init == 0) {
            assert_ok(glcd_set_healing(&f.lcd, 0));
        }
        bench_run(f.bench, 5 * MS);
        const uint64_t writes = glcd_model_writes(f.model);
        strike(RIG_FAULT_SCRAMBLE);
        assert_true(time_to_heal(&right) > HEALING_LIMIT);
        assert_int_equal(glcd_model_writes(f.model), writes);
    }
}

TEST(only_a_reset_undoes_a_stray_reverse)
{
    start((glcd_config_t){.panel = GLCD_PANEL_ST7920_128X32});
    right = blank_picture();
    inject(0x04);
    assert_true(time_to_heal(&right) > HEALING_LIMIT);
    assert_ok(glcd_init(&f.lcd, &f.config));
    assert_glass(&right);
}

static int64_t time_to_show(const picture_t *picture)
{
    const int64_t began = bench_now(f.bench);
    show(picture);
    return bench_now(f.bench) - began;
}

TEST(a_frame_is_delayed_by_3_ms_at_most)
{
    for (glcd_bus_t bus = GLCD_BUS_8BIT; bus <= GLCD_BUS_SERIAL; bus++) {
        /* At safe pacing, one slice a round waits 5.3 ms for a home. */
        start((glcd_config_t){.bus = bus, .pacing = GLCD_PACING_DATASHEET, .no_healing = true});
        picture_t pictures[] = {blank_picture(), blank_picture(), blank_picture()};
        flip_dot(&pictures[1], 0, 0);
        memset(pictures[2].dots, 0xFF, sizeof pictures[2].dots);
        bench_run(f.bench, 1 * MS);
        const int64_t small = time_to_show(&pictures[1]);
        bench_run(f.bench, 1 * MS);
        const int64_t full = time_to_show(&pictures[2]);

        /* Pauses of just over the rest bring each frame into the start of another slice. */
        assert_ok(glcd_set_healing(&f.lcd, GLCD_HEALING_DEFAULT_PERCENT));
        assert_true(time_to_show(&pictures[0]) <= full + 3 * MS);
        for (uint32_t i = 1; i < 200; i++) {
            bench_run(f.bench, 2500 * US + random_below(&f.random, 2500) * US);
            assert_true(time_to_show(&pictures[i % 2]) <= small + 3 * MS);
        }
        bench_run(f.bench, 6 * MS);
        assert_true(time_to_show(&pictures[2]) <= full + 3 * MS);
    }
}

/* Healing's part of the writes, in thousandths, while full frames follow without a gap. */
static uint64_t share_under_load(uint32_t percent, bool one_at_a_time)
{
    enum {
        FRAMES = 20,
        FRAME_WRITES = 1088
    };
    start((glcd_config_t){0});
    assert_ok(glcd_set_healing(&f.lcd, percent));
    const uint64_t before = glcd_model_writes(f.model);
    for (uint32_t i = 0; i < FRAMES; i++) {
        memset(glcd_frame(&f.lcd)->pixels, i % 2 == 0 ? 0xFF : 0, GLCD_FRAME_MAX_BYTES);
        assert_ok(glcd_present_blocking(&f.lcd));
        if (one_at_a_time) {
            assert_ok(glcd_wait(&f.lcd));
        }
    }
    assert_ok(glcd_wait(&f.lcd));
    const uint64_t writes = glcd_model_writes(f.model) - before;
    return 1000 * (writes - (uint64_t)FRAMES * FRAME_WRITES) / writes;
}

TEST(under_continuous_drawing_healing_keeps_its_share)
{
    assert_int_equal(share_under_load(0, false), 0);
    assert_in_range(share_under_load(GLCD_HEALING_DEFAULT_PERCENT, false), 45, 55);
    assert_in_range(share_under_load(GLCD_HEALING_DEFAULT_PERCENT, true), 45, 55);
    assert_in_range(share_under_load(GLCD_HEALING_MAX_PERCENT, false), 280, 320);
    assert_int_equal(glcd_set_healing(&f.lcd, GLCD_HEALING_MAX_PERCENT + 1), GLCD_ERROR_ARGUMENT);
}

TEST(healing_goes_on_between_frames_that_change_nothing)
{
    start((glcd_config_t){0});
    right = show_scene(true);
    strike(RIG_FAULT_SCRAMBLE);
    for (const int64_t end = bench_now(f.bench) + HEALING_LIMIT; bench_now(f.bench) < end;) {
        assert_ok(glcd_present_blocking(&f.lcd));
    }
    assert_glass(&right);
}
