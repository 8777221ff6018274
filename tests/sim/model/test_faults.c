/* Power-on noise and the fault hooks. */
#include "tests/sim/model/host.h"

static void start(void)
{
    host_start("sg12864", GLCD_MODEL_BUS_8BIT);
    COMMAND(0x0C, 0x34, 0x36, 0x80, 0x80);
    DATA(0x80);
}

static void power_on(const char *panel, uint64_t seed)
{
    glcd_model_config config = host_config(panel, GLCD_MODEL_BUS_8BIT);
    config.power_on_seen = true;
    config.noise_seed = seed;
    host_start_with(config);
}

static void assert_noisy(const void *ram, size_t size)
{
    size_t ones = 0;
    for (size_t i = 0; i < size; i++) {
        ones += (size_t)__builtin_popcount(((const uint8_t *)ram)[i]);
    }
    assert_in_range(ones, 3 * size, 5 * size);
}

TEST(ram_starts_as_seeded_noise)
{
    power_on("sg12864", 5);
    glcd_model_st7920 first = *ST7920;
    assert_noisy(first.ddram, sizeof first.ddram);
    assert_noisy(first.cgram, sizeof first.cgram);
    assert_noisy(first.icon_ram, sizeof first.icon_ram);
    assert_noisy(first.gdram, sizeof first.gdram);
    assert_int_equal(host_dark_dots(), 0);
    power_on("sg12864", 5);
    assert_memory_equal(ST7920->gdram, first.gdram, sizeof first.gdram);
    power_on("sg12864", 6);
    assert_memory_not_equal(ST7920->gdram, first.gdram, sizeof first.gdram);

    power_on("edm10032", 0);
    host.enables = BOTH;
    COMMAND(0xAF);
    assert_in_range(host_dark_dots(), 1400, 1800);
    assert_memory_not_equal(glcd_model_sed1520_state(host.model, 0)->ram,
                            glcd_model_sed1520_state(host.model, 1)->ram, 80);
    assert_clean();
}

TEST(a_panel_reset_keeps_ram_and_blames_nobody)
{
    start();
    assert_int_equal(host_dark_dots(), 1);
    glcd_model_reset(host.model, host.now);
    assert_int_equal(host_dark_dots(), 0);
    DATA(' ');
    COMMAND(0x0C, 0x34, 0x36);
    assert_int_equal(host_dark_dots(), 1);
    assert_clean();
}

TEST(a_reset_loses_the_serial_sync)
{
    host_start("sg12864", GLCD_MODEL_BUS_SERIAL);
    DATA('a');
    glcd_model_reset(host.model, host.now);
    host_shift(0x6020, 16);
    assert_int_equal(glcd_model_writes(host.model), 1);
    assert_true(ST7920->serial);
}

TEST(a_brown_out_scrambles_ram_and_restarts_the_wait)
{
    start();
    glcd_model_brown_out(host.model, host.now, 9);
    assert_int_equal(glcd_model_ready_at(host.model), host.now + 40 * MS);
    assert_noisy(ST7920->gdram, sizeof ST7920->gdram);
    COMMAND(0x0C, 0x0C, 0x0C, 0x0C);
    assert_false(ST7920->display_on || ST7920->graphics);
    COMMAND(0x0C);
    assert_true(ST7920->display_on);
    assert_only(RULE(POWER_ON_WAIT), 4);
}

TEST(scrambling_keeps_the_modes)
{
    start();
    assert_int_equal(host_dark_dots(), 1);
    glcd_model_scramble(host.model, 9);
    assert_in_range(host_dark_dots(), 3700, 4500);
    assert_true(ST7920->extended && ST7920->low_byte);
}

TEST(injected_bytes_execute_without_counting)
{
    start();
    glcd_model_inject(host.model, host.now, 0, true, 0x01);
    glcd_model_inject(host.model, host.now, 0, false, 0x03);
    glcd_model_inject(host.model, host.now, 0, false, 0x7F);
    assert_true(host.transfer.injected);
    assert_int_equal(host_dots(0, 1), 0x8001);
    assert_int_equal(glcd_model_writes(host.model), 6);
    assert_int_equal(host_read_strobe(false), 0x81);
    COMMAND(0x40);
    assert_true(host.transfer.busy);
    assert_int_equal(ST7920->scroll, 0);
    assert_clean();

    host_start("edm10032", GLCD_MODEL_BUS_8BIT);
    glcd_model_inject(host.model, host.now, 1, false, 0xAF);
    glcd_model_inject(host.model, host.now, 1, true, 0x01);
    assert_int_equal(host_dots(50, 24), 0x8000);
    assert_int_equal(glcd_model_writes(host.model), 0);
}

TEST(an_injected_clear_can_swallow_writes)
{
    glcd_model_config config = host_config("sg12864", GLCD_MODEL_BUS_8BIT);
    config.drop_when_busy = true;
    host_start_with(config);
    glcd_model_inject(host.model, host.now, 0, false, 0x01);
    host.now += 1500 * US;
    host_print("ab");
    assert_string_equal(host_line(0), "b               ");
    assert_clean();
}

TEST(the_oscillator_can_change_within_its_range)
{
    start();
    assert_false(glcd_model_set_oscillator(host.model, 999));
    assert_false(glcd_model_set_oscillator(host.model, 100000001));
    assert_int_equal(TALLY(BUSY)->limit_ps, 72 * US);
    assert_true(glcd_model_set_oscillator(host.model, 1000));
    assert_int_equal(TALLY(BUSY)->limit_ps, 38880 * US);
}

TEST(a_dead_panel_reads_busy_and_comes_back_as_it_was)
{
    start();
    assert_int_equal(host_dark_dots(), 1);
    glcd_model_set_dead(host.model, true);
    assert_int_equal(host_dark_dots(), 0);
    assert_int_equal(host_read(false), 0xFF);
    assert_int_equal(host.transfer.value, 0xFF);
    DATA(0xFF);
    glcd_model_inject(host.model, host.now, 0, true, 0xFF);
    host_pulse_reset(10 * US);
    glcd_model_set_dead(host.model, false);
    assert_int_equal(host_dark_dots(), 1);
    assert_clean();
}

int main(void)
{
    return host_run_tests();
}
