/* The rig's time, wiring and recording. */
#include "lib/parse.h"
#include "tests/sim/rig/fixture.h"

static void time_does_not_drift(void **state)
{
    const struct rig rig = {.config.clock_hz = 12000000};
    const uint64_t day = UINT64_C(12000000) * 86400;

    (void)state;
    assert_int_equal(rig_time_of(&rig, 1), 83333);
    assert_int_equal(rig_time_of(&rig, day), 86400 * RIG_SECOND);
    assert_int_equal(rig_time_of(&rig, day + 865) - rig_time_of(&rig, day + 1), 72000000);
    assert_int_equal(rig_cycle_at(&rig, 83333), 1);
    assert_int_equal(rig_cycle_at(&rig, 83334), 2);
}

static void limits_match_the_pacing(void **state)
{
    static const struct {
        glcd_pacing_t pacing;
        uint32_t byte_ns, mv, hz;
        glcd_model_limits limits;
    } rows[] = {
        {GLCD_PACING_SAFE, 0, 2700, 470000, GLCD_MODEL_LIMITS_DATASHEET},
        {GLCD_PACING_BUSY, 0, 2700, 470000, GLCD_MODEL_LIMITS_DATASHEET},
        {GLCD_PACING_DATASHEET, 0, 5000, 540000, GLCD_MODEL_LIMITS_DATASHEET},
        {GLCD_PACING_FAST, 0, 5000, 540000, GLCD_MODEL_LIMITS_FAST},
        {GLCD_PACING_FAST, 16000, 5000, 540000, GLCD_MODEL_LIMITS_CUSTOM},
        {GLCD_PACING_SAFE, 16000, 2700, 540000, GLCD_MODEL_LIMITS_CUSTOM},
    };

    (void)state;
    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++) {
        const glcd_config_t driver = {.pacing = rows[i].pacing, .timing.byte_ns = rows[i].byte_ns};
        const glcd_model_config model = rig_match(&driver).model;
        assert_int_equal(model.vdd_mv, rows[i].mv);
        assert_int_equal(model.oscillator_hz, rows[i].hz);
        assert_int_equal(model.limits, rows[i].limits);
    }
    for (size_t i = 0; i < GLCD_PANEL_COUNT; i++) {
        assert_non_null(glcd_model_find_panel(glcd_panel_name((glcd_panel_t)i)));
    }
    assert_null(glcd_model_panel_at(GLCD_PANEL_COUNT));
}

static bool reset_arrives(glcd_panel_t panel, bool no_reset_wire)
{
    struct rig_config config = config_for(panel, GLCD_BUS_8BIT);

    config.wiring.no_reset_wire = no_reset_wire;
    power_on(&config);
    host.pins.rst_n = false;
    pass(1);
    return !host.seen.rst_n;
}

static void reset_needs_a_pin_and_a_wire(void **state)
{
    (void)state;
    assert_true(reset_arrives(GLCD_PANEL_FM12864, false));
    assert_false(reset_arrives(GLCD_PANEL_FM12864, true));
    assert_false(reset_arrives(GLCD_PANEL_SG12864, false));
    assert_false(reset_arrives(GLCD_PANEL_EDM10032, false));
}

/* The engine's own PSB is high. */
static bool psb_of(glcd_panel_t panel, glcd_bus_t bus, enum rig_psb psb)
{
    struct rig_config config = config_for(panel, bus);

    config.wiring.psb = psb;
    power_on(&config);
    return host.seen.psb;
}

static void psb_is_wired_or_strapped(void **state)
{
    (void)state;
    assert_true(psb_of(GLCD_PANEL_FM12864, GLCD_BUS_SERIAL, RIG_PSB_WIRED));
    assert_false(psb_of(GLCD_PANEL_FM12864, GLCD_BUS_8BIT, RIG_PSB_LOW));
    assert_false(psb_of(GLCD_PANEL_SG12864, GLCD_BUS_SERIAL, RIG_PSB_WIRED));
    assert_true(psb_of(GLCD_PANEL_SG12864, GLCD_BUS_SERIAL, RIG_PSB_HIGH));
}

static void the_low_nibble_is_open_or_grounded(void **state)
{
    struct rig_config config = config_for(GLCD_PANEL_SG12864, GLCD_BUS_4BIT);

    (void)state;
    power_on(&config);
    write_byte(0x33);
    assert_int_equal(host.bytes[0], 0x3F);
    config.wiring.low_nibble_grounded = true;
    power_on(&config);
    write_byte(0x33);
    assert_int_equal(host.bytes[0], 0x30);
}

/* At 2.7 V the data comes 260 ns after E rises, and stays for 20 ns after it falls. */
static void a_read_is_sampled_and_recorded_in_true_time(void **state)
{
    struct rig_config config = config_for(GLCD_PANEL_SG12864, GLCD_BUS_8BIT);
    struct pins_vcd vcd;
    char *text = NULL;
    size_t size = 0;

    (void)state;
    pins_vcd_begin(&vcd, open_memstream(&text, &size));
    config.context = &vcd;
    power_on(&config);
    write_byte(0x85);
    host.pins = (struct rig_pins){.rw = true};
    pass(1);
    host.pins.e = true;
    pass(2);
    assert_int_equal(host.rig.db_in, 0xFF);
    pass(1);
    assert_int_equal(host.rig.db_in, 0x05);
    pass(1);
    host.pins.e = false;
    pass(2);
    assert_int_equal(host.rig.db_in, 0xFF);
    pins_vcd_end(&vcd, in_clocks(0));
    fclose(vcd.file);
    assert_string_equal(strstr(text, "#0\n"), "#0\n0a\n0b\n0c\n0d\n1e\n1f\nbzzzzzzzz g\n"
                                              "#50000000\nb10000101 g\n"
                                              "#50000400\n1a\n#50000800\n0a\n"
                                              "#50100900\n1d\nbzzzzzzzz g\n"
                                              "#50101000\n1a\n#50101260\nb00000101 g\n"
                                              "#50101400\n0a\n#50101420\nbzzzzzzzz g\n"
                                              "#50101600\n");
    free(text);
}

static void start_with(struct rig_mistake mistake)
{
    struct rig_config config = config_for(GLCD_PANEL_FM12864, GLCD_BUS_8BIT);

    config.wiring.miswiring = (struct rig_miswiring){{mistake}, 1};
    power_on(&config);
}

/* The byte sets the address counter, which a status read gives back through the same wires. */
static void a_data_line_is_wrong_both_ways(void **state)
{
    static const struct {
        struct rig_mistake mistake;
        uint8_t arrives, returns;
    } rows[] = {
        {{RIG_LINE_DB0 + 2, .kind = RIG_STUCK_LOW}, 0x81, 0x01},
        {{RIG_LINE_DB0 + 1, .kind = RIG_STUCK_HIGH}, 0x87, 0x07},
        {{RIG_LINE_DB0 + 7, .kind = RIG_OPEN}, 0x85, 0x85},
        {{RIG_LINE_DB0 + 3, .kind = RIG_OPEN}, 0x8D, 0x0D},
        {{RIG_LINE_DB0 + 2, RIG_SWAPPED, RIG_LINE_DB0 + 4}, 0x91, 0x05},
    };

    (void)state;
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        start_with(rows[i].mistake);
        write_byte(0x85);
        assert_int_equal(host.bytes[0], rows[i].arrives);
        host.pins = (struct rig_pins){.rw = true, .rst_n = true, .psb = true};
        pass(1);
        host.pins.e = true;
        pass(4);
        assert_int_equal(host.rig.db_in, rows[i].returns);
    }
}

static void a_control_line_is_stuck_open_or_swapped(void **state)
{
    (void)state;
    start_with((struct rig_mistake){RIG_LINE_E, .kind = RIG_OPEN});
    write_byte(0x85);
    assert_int_equal(host.rises, 0);
    start_with((struct rig_mistake){RIG_LINE_RS, .kind = RIG_OPEN});
    assert_true(host.seen.rs);
    start_with((struct rig_mistake){RIG_LINE_RST, .kind = RIG_STUCK_LOW});
    assert_false(host.seen.rst_n);
    start_with((struct rig_mistake){RIG_LINE_RS, RIG_SWAPPED, RIG_LINE_RW});
    host.pins.rs = true;
    pass(1);
    assert_true(host.seen.rw && !host.seen.rs);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(time_does_not_drift),
        cmocka_unit_test(limits_match_the_pacing),
        cmocka_unit_test(reset_needs_a_pin_and_a_wire),
        cmocka_unit_test(psb_is_wired_or_strapped),
        cmocka_unit_test(the_low_nibble_is_open_or_grounded),
        cmocka_unit_test(a_data_line_is_wrong_both_ways),
        cmocka_unit_test(a_control_line_is_stuck_open_or_swapped),
        cmocka_unit_test(a_read_is_sampled_and_recorded_in_true_time),
    };
    return cmocka_run_group_tests(tests, NULL, stop);
}
