/* Times at the pins, in simulated time, which is the same on every machine. */
#include "glcd_raw.h"
#include "tests/firmware/driver/margins.h"

TEST(a_full_frame_takes_the_panel_s_time_and_no_more)
{
    assert_true(full_frame_ms((glcd_config_t){.pacing = GLCD_PACING_DATASHEET}) <= 78.34 * 1.01);
    assert_true(full_frame_ms((glcd_config_t){.pacing = GLCD_PACING_FAST}) <= 23.7);
    assert_true(
        full_frame_ms((glcd_config_t){.pacing = GLCD_PACING_FAST, .bus = GLCD_BUS_SERIAL}) <= 23.7);
    assert_true(full_frame_ms(
                    (glcd_config_t){.bus = GLCD_BUS_SERIAL, .timing = {.byte_ns = 16000}}) <= 17.6);
}

TEST(safe_and_busy_keep_twice_every_limit_within_the_frame_s_time)
{
    assert_margins_at(12000000);
}

TEST(safe_pacing_suits_the_slow_clear_and_home_of_a_module_with_another_name)
{
    for (glcd_panel_t panel = 0; panel < GLCD_PANEL_COUNT; panel++) {
        if (glcd_panel_info(panel)->height != 64) {
            continue;
        }
        configure((glcd_config_t){.panel = panel, .clock_hz = 2000000});
        f.rig.model.panel = "fm12864";
        power_up();
        assert_ok(glcd_init(&f.lcd, &f.config));
        assert_ok(glcd_raw_command(&f.lcd, 0, 0x01));
        assert_ok(glcd_raw_command(&f.lcd, 0, 0x02));
        assert_ok(glcd_raw_command(&f.lcd, 0, 0x80));
        assert_ok(glcd_wait(&f.lcd));
        assert_clean();
    }
}
