#include "glcd_io.h"
#include "glcd_raw.h"
#include "tests/firmware/driver/fixture.h"

TEST(combinations_that_cannot_work_are_refused_with_their_reason)
{
    static const struct {
        glcd_config_t config;
        glcd_result_t result;
    } cases[] = {
        {{.bus = GLCD_BUS_SERIAL, .pacing = GLCD_PACING_BUSY, .allow_reads = true},
         GLCD_ERROR_NEEDS_PARALLEL},
        {{.pacing = GLCD_PACING_BUSY}, GLCD_ERROR_READS_OFF},
        {{.panel = GLCD_PANEL_EDM10032, .bus = GLCD_BUS_4BIT}, GLCD_ERROR_NEEDS_8BIT},
        {{.panel = GLCD_PANEL_SED1520_122X32, .bus = GLCD_BUS_SERIAL}, GLCD_ERROR_NEEDS_8BIT},
        {{.panel = GLCD_PANEL_EDM10032, .update = GLCD_UPDATE_TEAR_FREE}, GLCD_ERROR_WRONG_CHIP},
        {{.clock_hz = 12}, GLCD_ERROR_CLOCK_TOO_SLOW},
        {{.clock_hz = 100000}, GLCD_ERROR_CLOCK_TOO_SLOW},
        {{.clock_hz = 190000000, .bus = GLCD_BUS_SERIAL}, GLCD_OK},
        {{.clock_hz = 4000000000u}, GLCD_ERROR_CLOCK_TOO_FAST},
        /* 13.5 us is 2,160 cycles here, and the counter ends at 2,047. */
        {{.panel = GLCD_PANEL_SMG12864ZK, .clock_hz = 160000000}, GLCD_ERROR_CLOCK_TOO_FAST},
        {{.panel = GLCD_PANEL_SMG12864ZK, .clock_hz = 150000000}, GLCD_OK},
        {{.timing = {.byte_ns = UINT32_MAX}}, GLCD_ERROR_CLOCK_TOO_FAST},
        {{.timing = {.clear_ns = 20000001}}, GLCD_ERROR_ARGUMENT},
        {{.panel = GLCD_PANEL_COUNT}, GLCD_ERROR_ARGUMENT},
        {{.bus = (glcd_bus_t)3}, GLCD_ERROR_ARGUMENT},
        {{.pacing = (glcd_pacing_t)4}, GLCD_ERROR_ARGUMENT},
        {{.update = (glcd_update_t)4}, GLCD_ERROR_ARGUMENT},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        glcd_config_t config = cases[i].config;
        config.clock_hz = config.clock_hz != 0 ? config.clock_hz : 12000000;
        assert_int_equal(glcd_check_config(&config, NULL), cases[i].result);
    }
    assert_int_equal(glcd_check_config(&(glcd_config_t){0}, NULL), GLCD_ERROR_ARGUMENT);
    assert_int_equal(glcd_check_config(NULL, NULL), GLCD_ERROR_ARGUMENT);
}

TEST(every_result_has_its_own_text)
{
    for (glcd_result_t a = GLCD_OK; a <= GLCD_ERROR_CLOCK_TOO_SLOW; a++) {
        for (glcd_result_t b = a + 1; b <= GLCD_ERROR_CLOCK_TOO_SLOW + 1; b++) {
            assert_string_not_equal(glcd_result_text(a), glcd_result_text(b));
        }
    }
}

TEST(custom_times_replace_only_what_they_name)
{
    glcd_timing_t timing;
    const glcd_config_t config = {.clock_hz = 12000000, .timing = {.pulse_ns = 5000}};
    assert_ok(glcd_check_config(&config, &timing));
    assert_int_equal(timing.pulse_ns, 5000);
    assert_int_equal(timing.cycle_ns, 3600);
    assert_int_equal(timing.byte_ns, 82800);

    start((glcd_config_t){.timing = {.pulse_ns = 5000, .byte_ns = 100000}});
    assert_int_equal(glcd_model_tally_of(f.model, GLCD_MODEL_RULE_E_PULSE)->tightest.measured_ps,
                     5 * US);
    assert_clean();
}

TEST(times_round_up_at_an_awkward_clock)
{
    start((glcd_config_t){
        .clock_hz = 7372801, .pacing = GLCD_PACING_DATASHEET, .panel = GLCD_PANEL_HS12832});
    assert_clean();
}

TEST(a_failed_init_leaves_a_handle_that_does_no_harm)
{
    const uint8_t pixels[GLCD_FRAME_MAX_BYTES] = {0};
    configure((glcd_config_t){0});
    power_up();
    memset(&f.lcd, 0xA5, sizeof f.lcd);
    memset(&f.text, 0xA5, sizeof f.text);
    f.config.pacing = GLCD_PACING_BUSY;
    assert_int_equal(glcd_init(&f.lcd, &f.config), GLCD_ERROR_READS_OFF);
    assert_int_equal(glcd_frame(&f.lcd)->height, 0);
    assert_int_equal(glcd_present(&f.lcd), GLCD_ERROR_NO_ENGINE);
    assert_int_equal(glcd_present_buffer(&f.lcd, pixels), GLCD_ERROR_NO_ENGINE);
    assert_int_equal(glcd_wait(&f.lcd), GLCD_ERROR_NO_ENGINE);
    assert_int_equal(glcd_text_init(&f.text, &f.lcd, NULL), GLCD_ERROR_NO_ENGINE);
    assert_int_equal(glcd_text_write(&f.text, "x"), GLCD_ERROR_ARGUMENT);
    assert_int_equal(glcd_raw_command(&f.lcd, 0, 0x30), GLCD_ERROR_NO_ENGINE);
    assert_int_equal(glcd_present(NULL), GLCD_ERROR_ARGUMENT);
    assert_int_equal(glcd_init(NULL, &f.config), GLCD_ERROR_ARGUMENT);
    assert_int_equal(f.bench->engine.cycles, 0);
}

TEST(a_feature_that_was_left_out_is_named)
{
    static const struct {
        uint16_t feature;
        glcd_config_t config;
    } cases[] = {
        {GLCD_FEATURE_4BIT, {.bus = GLCD_BUS_4BIT}},
        {GLCD_FEATURE_SERIAL, {.bus = GLCD_BUS_SERIAL}},
        {GLCD_FEATURE_SED1520, {.panel = GLCD_PANEL_EDM10032}},
        {GLCD_FEATURE_READS, {.allow_reads = true}},
        {GLCD_FEATURE_LISTS, {0}},
        {GLCD_FEATURE_LISTS, {.no_healing = true, .update = GLCD_UPDATE_SCROLL}},
        {GLCD_FEATURE_SEARCH, {.update = GLCD_UPDATE_AUTO}},
        {GLCD_FEATURE_SWITCH, {.pacing = GLCD_PACING_FAST}},
        {GLCD_FEATURE_WIDE, {.panel = GLCD_PANEL_ST7920_144X32}},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        configure(cases[i].config);
        power_up();
        f.bench->engine.in.features = NATIVE_ALL_FEATURES ^ cases[i].feature;
        assert_int_equal(glcd_init(&f.lcd, &f.config), GLCD_ERROR_NOT_BUILT);
    }
}

TEST(the_smallest_engine_shows_graphics_and_text)
{
    configure((glcd_config_t){.no_healing = true});
    power_up();
    f.bench->engine.in.features = 0;
    assert_ok(glcd_init(&f.lcd, &f.config));
    const picture_t picture = random_picture();
    show(&picture);
    assert_ok(glcd_text_init(&f.text, &f.lcd, NULL));
    assert_ok(glcd_text_write(&f.text, "small"));
    assert_line(0, "small");
    assert_int_equal(glcd_set_healing(&f.lcd, 5), GLCD_ERROR_NOT_BUILT);
    assert_int_equal(glcd_set_backlight(&f.lcd, 5), GLCD_ERROR_NOT_BUILT);
    assert_int_equal(glcd_text_set_cursor(&f.text, GLCD_CURSOR_BLINK), GLCD_ERROR_NOT_BUILT);
    assert_clean();
}

/* Leaves the chip in 4-bit mode with one nibble of a byte received, as a host reset would. */
static void stop_between_nibbles(bool extended, uint32_t nibble)
{
    assert_ok(glcd_raw_command(&f.lcd, 0, extended ? 0x26 : 0x22));
    glcd_io_write(f.config.base, GLCD_REG_QUEUE,
                  GLCD_ENTRY_MORE | GLCD_ENTRY_ONE_STROBE | nibble << 4);
    assert_ok(glcd_wait(&f.lcd));
    assert_true(glcd_model_st7920_state(f.model)->low_nibble);
    f.lcd = (glcd_t){0};
}

TEST(four_bit_init_works_from_between_any_two_nibbles)
{
    for (uint32_t grounded = 0; grounded < 2; grounded++) {
        configure(
            (glcd_config_t){.panel = GLCD_PANEL_FM12864, .bus = GLCD_BUS_4BIT, .clock_hz = 250000});
        f.rig.wiring =
            (struct rig_wiring){.no_reset_wire = true, .low_nibble_grounded = grounded != 0};
        f.rig.model.drop_when_busy = true;
        power_up();
        assert_ok(glcd_init(&f.lcd, &f.config));
        for (uint32_t round = 0; round < 32; round++) {
            stop_between_nibbles(round >= 16, round % 16);
            assert_ok(glcd_init(&f.lcd, &f.config));
            picture_t picture = blank_picture();
            flip_dot(&picture, round, round);
            show(&picture);
        }
        assert_int_equal(glcd_model_count(f.model, GLCD_MODEL_VIOLATION), 0);
    }
}

TEST(init_in_mid_frame_breaks_no_limit)
{
    for (glcd_bus_t bus = GLCD_BUS_8BIT; bus <= GLCD_BUS_SERIAL; bus++) {
        start((glcd_config_t){.panel = GLCD_PANEL_HS12832, .bus = bus});
        const picture_t picture = random_picture();
        assert_ok(glcd_present_buffer(&f.lcd, picture.dots));
        bench_run(f.bench, 10 * MS);
        assert_ok(glcd_init(&f.lcd, &f.config));
        const picture_t blank = blank_picture();
        assert_glass(&blank);
        assert_int_equal(glcd_model_count(f.model, GLCD_MODEL_VIOLATION), 0);
    }
}

static void start_at_half_speed(glcd_config_t config)
{
    configure(config);
    f.rig.model.oscillator_hz = 270000;
    power_up();
    assert_ok(glcd_init(&f.lcd, &f.config));
    const picture_t picture = random_picture();
    show(&picture);
    bench_run(f.bench, 800 * MS); /* a round of healing */
}

TEST(only_busy_pacing_suits_an_oscillator_at_half_speed)
{
    start_at_half_speed((glcd_config_t){0});
    assert_true(glcd_model_tally_of(f.model, GLCD_MODEL_RULE_BUSY)->count > 1000);
    for (glcd_bus_t bus = GLCD_BUS_8BIT; bus <= GLCD_BUS_4BIT; bus++) {
        start_at_half_speed((glcd_config_t){.panel = GLCD_PANEL_FM12864,
                                            .bus = bus,
                                            .pacing = GLCD_PACING_BUSY,
                                            .allow_reads = true});
        assert_clean();
    }
}

TEST(a_dead_panel_is_an_error_and_not_a_hang)
{
    start((glcd_config_t){.pacing = GLCD_PACING_BUSY, .allow_reads = true, .no_healing = true});
    picture_t picture = random_picture();
    glcd_model_set_dead(f.model, true);
    assert_ok(glcd_present_buffer(&f.lcd, picture.dots));
    assert_int_equal(glcd_wait(&f.lcd), GLCD_ERROR_PANEL_STUCK);

    glcd_model_set_dead(f.model, false);
    assert_ok(glcd_init(&f.lcd, &f.config));
    show(&picture);
    glcd_model_set_dead(f.model, true);
    assert_int_equal(glcd_init(&f.lcd, &f.config), GLCD_ERROR_PANEL_STUCK);
}

TEST(a_refused_init_leaves_a_working_handle_working)
{
    start((glcd_config_t){.panel = GLCD_PANEL_HS12832});
    assert_ok(glcd_text_init(&f.text, &f.lcd, NULL));
    glcd_config_t config = f.config;
    config.clock_hz = 12;
    assert_int_equal(glcd_init(&f.lcd, &config), GLCD_ERROR_CLOCK_TOO_SLOW);
    assert_int_equal(glcd_init(&f.lcd, NULL), GLCD_ERROR_ARGUMENT);
    config = f.config;
    config.bus = GLCD_BUS_SERIAL;
    f.bench->engine.in.features ^= GLCD_FEATURE_SERIAL;
    assert_int_equal(glcd_init(&f.lcd, &config), GLCD_ERROR_NOT_BUILT);
    assert_int_equal(glcd_text_init(&f.text, NULL, NULL), GLCD_ERROR_ARGUMENT);

    const picture_t picture = random_picture();
    show(&picture);
    assert_ok(glcd_text_write(&f.text, "alive"));
    assert_line(0, "alive");
}
