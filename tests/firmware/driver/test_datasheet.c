/* Every time that the driver keeps, against the datasheets. The model has their limits for each
 * panel; the other figures here are those of docs/panels.md and of the margin rule. */
#include "glcd_io.h"
#include "glcd_raw.h"
#include "tests/firmware/driver/fixture.h"

#define NS                 GLCD_MODEL_NS
#define SLOWEST_OSCILLATOR 470000

/* Rounding up to whole clocks hides a short time at one clock, and not at another. */
static const uint32_t clocks[] = {111000000, 150000000};

static jmp_buf times_are_set;

static void leave_once_times_are_set(void *context)
{
    (void)context;
    if (f.bench->engine.state.settings.byte_time != 0) {
        longjmp(times_are_set, 1);
    }
}

static void send(const uint32_t *entries, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        glcd_io_write(f.config.base, GLCD_REG_QUEUE, entries[i]);
    }
    while ((glcd_io_read(f.config.base, GLCD_REG_STATUS) & GLCD_STATUS_BUSY) != 0) {
        bench_run(f.bench, 1 * US);
    }
}

/* Start-up takes too many of these clocks. So glcd_init() only sets the engine's times, and then
 * each kind of transfer follows each other kind. */
static void exercise_the_bus(void)
{
    const uint32_t command = 0x80, data = GLCD_ENTRY_RS | 0x5A;
    const uint32_t read = f.config.allow_reads ? GLCD_ENTRY_READ | GLCD_ENTRY_RS : data;
    const uint32_t select_bus = GLCD_ENTRY_ONE_STROBE | GLCD_ENTRY_NO_POLL | 0x20;
    const uint32_t first = f.config.bus == GLCD_BUS_4BIT ? select_bus : command;
    const uint32_t entries[] = {first, command | GLCD_ENTRY_NO_POLL, data, data, read, command};

    power_up();
    const uintptr_t base = f.config.base;
    f.config.on_wait = leave_once_times_are_set;
    if (setjmp(times_are_set) == 0) {
        fail_msg("glcd_init() gives %d", glcd_init(&f.lcd, &f.config));
    }
    glcd_io_write(base, GLCD_REG_CONTROL,
                  glcd_io_read(base, GLCD_REG_CONTROL) | GLCD_CONTROL_ABORT);
    f.bench->engine.cycles += f.config.clock_hz; /* a second after power-on */
    send(entries, COUNT_OF(entries));
    bench_run(f.bench, 15 * US); /* after a pause, only the setup time holds a strobe back */
    send(&data, 1);
    assert_true(glcd_model_writes(f.model) >= COUNT_OF(entries));
}

static void assert_at_least(const char *what, int64_t time_ps, int64_t least_ps)
{
    if (time_ps < least_ps) {
        fail_msg("%s, bus %d, pacing %d, %u Hz: %s is %lld ps, under %lld",
                 glcd_panel_name(f.config.panel), f.config.bus, f.config.pacing, f.config.clock_hz,
                 what, (long long)time_ps, (long long)least_ps);
    }
}

static const glcd_model_tally *tally(glcd_model_rule rule)
{
    return glcd_model_tally_of(f.model, rule);
}

static bool is_st7920(glcd_panel_t panel)
{
    return glcd_model_find_panel(glcd_panel_name(panel))->chip == GLCD_MODEL_ST7920;
}

/* The margin rule: safe pacing keeps twice each figure of Sitronix's 2.7 V tables, and 100 ns over
 * it. It does not bind a serial bus with a custom byte time, nor a module with a slower bus. */
static int64_t with_margin(int64_t limit_ps)
{
    const bool binds = f.config.bus == GLCD_BUS_SERIAL
                           ? f.config.timing.byte_ns == 0
                           : tally(GLCD_MODEL_RULE_E_CYCLE)->limit_ps == 1800 * NS;
    const int64_t margin_ps = limit_ps > 100 * NS ? limit_ps : 100 * NS;
    return limit_ps + (binds && f.config.pacing == GLCD_PACING_SAFE ? margin_ps : 0);
}

static void assert_limits_kept(void)
{
    exercise_the_bus();
    for (glcd_model_rule rule = 0; rule <= GLCD_MODEL_RULE_BUSY; rule++) {
        const glcd_model_finding *tightest = &tally(rule)->tightest;
        if (tally(rule)->measurements != 0) {
            assert_at_least(glcd_model_rule_at(rule)->name, tightest->measured_ps,
                            rule == GLCD_MODEL_RULE_BUSY ? tightest->required_ps
                                                         : with_margin(tightest->required_ps));
        }
    }
    assert_int_equal(glcd_model_count(f.model, GLCD_MODEL_VIOLATION), 0);
}

/* Runs `check` for each panel and parallel bus, with nothing but the pins' own times between the
 * strobes. Safe pacing on a SED1520 must suit the slowest module. */
static void on_each_parallel_bus(glcd_config_t config, void (*check)(void))
{
    config.timing.byte_ns = 1;
    for (config.panel = 0; config.panel < GLCD_PANEL_COUNT; config.panel++) {
        const uint32_t buses = is_st7920(config.panel) ? 2 : 1;
        for (uint32_t i = 0; i < buses * 2 * COUNT_OF(clocks); i++) {
            config.pacing = i % 2 == 0 ? GLCD_PACING_SAFE : GLCD_PACING_DATASHEET;
            config.clock_hz = clocks[i / 2 % COUNT_OF(clocks)];
            config.bus = (glcd_bus_t)(i / 2 / COUNT_OF(clocks));
            configure(config);
            if (config.pacing == GLCD_PACING_SAFE && !is_st7920(config.panel)) {
                f.rig.model.panel = "sed1520-122x32";
            }
            check();
        }
    }
}

/* How long the model is busy with an instruction, at the slowest oscillator. */
static int64_t execution_ps(const char *panel, uint8_t instruction)
{
    glcd_model_config config = glcd_model_default_config();
    config.panel = panel;
    config.oscillator_hz = SLOWEST_OSCILLATOR;
    glcd_model *model = glcd_model_create(&config, NULL);
    glcd_model_inject(model, 0, 0, false, instruction);
    const int64_t ready_ps = glcd_model_ready_at(model);
    glcd_model_destroy(model);
    assert_true(ready_ps >= 72 * US);
    return ready_ps;
}

TEST(every_panel_and_pacing_allows_for_clear_and_home_at_the_slowest_oscillator)
{
    for (glcd_panel_t panel = 0; panel < GLCD_PANEL_COUNT; panel++) {
        for (glcd_pacing_t pacing = 0; is_st7920(panel) && pacing <= GLCD_PACING_BUSY; pacing++) {
            const char *module = pacing == GLCD_PACING_SAFE ? "fm12864" : glcd_panel_name(panel);
            glcd_timing_t timing;
            configure((glcd_config_t){.panel = panel, .pacing = pacing, .allow_reads = true});
            assert_ok(glcd_check_config(&f.config, &timing));
            assert_at_least("clear", timing.clear_ns * NS, execution_ps(module, 0x01));
            assert_at_least("home", timing.home_ns * NS, execution_ps(module, 0x02));
        }
    }
}

static void assert_parallel_limits_kept(void)
{
    assert_limits_kept();
    if (f.config.pacing == GLCD_PACING_SAFE && !is_st7920(f.config.panel)) {
        assert_at_least("E high", tally(GLCD_MODEL_RULE_E_PULSE)->tightest.measured_ps, 500 * NS);
    }
}

TEST(parallel_writes_and_reads_keep_each_module_s_table)
{
    on_each_parallel_bus((glcd_config_t){0}, assert_parallel_limits_kept);
    on_each_parallel_bus((glcd_config_t){.allow_reads = true}, assert_parallel_limits_kept);
}

static int64_t rose_ps, valid_ps, fell_ps;

static void time_a_read(void *context, int64_t time_ps, const glcd_model_pins *host,
                        const glcd_model_output *panel)
{
    (void)context;
    rose_ps = rose_ps == 0 && host->rw && host->e ? time_ps : rose_ps;
    valid_ps = valid_ps == 0 && panel->driven != 0 ? time_ps : valid_ps;
    fell_ps = fell_ps == 0 && rose_ps != 0 && !host->e ? time_ps : fell_ps;
}

/* A board's pad registers take a clock each way, and DB is sampled as E falls. */
static void assert_read_is_sampled_late_enough(void)
{
    rose_ps = valid_ps = fell_ps = 0;
    f.rig.listener = time_a_read;
    exercise_the_bus();
    assert_true(valid_ps > rose_ps);
    assert_at_least("a read", fell_ps - rose_ps,
                    with_margin(valid_ps - rose_ps) + rig_time_of(&f.bench->rig, 2));
}

TEST(a_read_waits_for_its_data_however_short_the_pulse_is_set)
{
    on_each_parallel_bus((glcd_config_t){.allow_reads = true, .timing = {.pulse_ns = 1}},
                         assert_read_is_sampled_late_enough);
}

TEST(each_pacing_keeps_its_time_for_a_byte)
{
    for (glcd_pacing_t pacing = 0; pacing < GLCD_PACING_BUSY; pacing++) {
        configure((glcd_config_t){.pacing = pacing, .clock_hz = 12000000});
        assert_limits_kept();
    }
}

/* A long pulse must not take its time from SCLK's low half, nor a short one from the cycle. */
TEST(the_serial_bus_keeps_its_table_whatever_the_pulse)
{
    static const glcd_config_t configs[] = {
        {.pacing = GLCD_PACING_SAFE},
        {.pacing = GLCD_PACING_SAFE, .timing = {.byte_ns = 16000}},
        {.pacing = GLCD_PACING_FAST},
    };
    for (size_t i = 0; i < COUNT_OF(configs); i++) {
        glcd_config_t config = configs[i];
        config.bus = GLCD_BUS_SERIAL;
        config.clock_hz = clocks[0];
        configure(config);
        assert_limits_kept();

        config.timing.pulse_ns = 2200;
        configure(config);
        assert_limits_kept();

        config.timing.setup_ns = config.timing.pulse_ns = config.timing.hold_ns = 1;
        configure(config);
        exercise_the_bus();
        const glcd_model_tally *cycle = tally(GLCD_MODEL_RULE_SCLK_CYCLE);
        assert_at_least("SCLK's cycle", cycle->tightest.measured_ps, with_margin(cycle->limit_ps));
    }
}

TEST(a_byte_that_cannot_be_polled_allows_for_an_oscillator_at_40_percent)
{
    configure(
        (glcd_config_t){.pacing = GLCD_PACING_BUSY, .allow_reads = true, .clock_hz = 12000000});
    f.rig.model.oscillator_hz = 540000 * 40 / 100;
    assert_limits_kept();
}

static void assert_wait_after(const glcd_model_transfer *transfer)
{
    static int64_t ready_ps;
    assert_at_least("the next byte", transfer->time_ps, ready_ps);
    const bool is_slow = !transfer->rs && !transfer->extended && transfer->value <= 0x03;
    ready_ps = is_slow ? transfer->time_ps + execution_ps(f.rig.model.panel, transfer->value) : 0;
}

TEST(clear_and_home_are_waited_for_in_sequences_and_in_raw_access)
{
    static const glcd_panel_t panels[] = {GLCD_PANEL_HS12832, GLCD_PANEL_FM12864};
    static const uint8_t instructions[] = {0x01, 0x02, 0x03, 0x80};
    for (size_t i = 0; i < COUNT_OF(panels); i++) {
        configure(
            (glcd_config_t){.panel = panels[i], .pacing = GLCD_PACING_FAST, .clock_hz = 2000000});
        power_up();
        f.on_transfer = assert_wait_after;
        assert_ok(glcd_init(&f.lcd, &f.config));
        for (size_t n = 0; n < COUNT_OF(instructions); n++) {
            assert_ok(glcd_raw_command(&f.lcd, 0, instructions[n]));
        }
        assert_ok(glcd_wait(&f.lcd));
    }
}
