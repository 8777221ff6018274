/* When the status flags and the control register change, and when they must not. */
#include "tests/hls/engine/probe.h"

#define FRAME_CLOCKS 20000 /* ample for a frame with no change */

/* Clears FRAME_DONE as often as the bus allows. Returns whether the interrupt ever showed. */
static bool interrupt_shows_while_clearing(void)
{
    struct engine_in *in = &probe.engine.in;
    bool shown = false;

    in->wb.active = in->wb.we = true;
    in->wb.adr = GLCD_REG_STATUS >> 2;
    in->wb.dat = GLCD_STATUS_FRAME_DONE;
    for (uint32_t clock = 0; clock < FRAME_CLOCKS; clock++) {
        run(1);
        shown = shown || probe.engine.out.irq;
    }
    in->wb.active = false;
    return shown;
}

static void an_event_in_the_clock_of_a_clearing_write_is_kept(void **state)
{
    /* A write takes two clocks, so one of these offsets meets the event. */
    for (uint32_t offset = 0; offset < 2; offset++) {
        probe_start(state);
        set(GLCD_REG_CONTROL, GLCD_CONTROL_INTERRUPT);
        set(GLCD_REG_PRESENT, 0);
        run(offset);
        assert_true(interrupt_shows_while_clearing());
    }
}

static void raise_flags(void)
{
    const uint32_t flags =
        GLCD_STATUS_FRAME_DONE | GLCD_STATUS_READ_REFUSED | GLCD_STATUS_QUEUE_REFUSED;

    set(GLCD_REG_PRESENT, 0);
    queue(GLCD_ENTRY_READ);
    run_until_idle();
    for (uint32_t entry = 0; entry <= GLCD_QUEUE_ENTRIES; entry++) {
        queue(GLCD_ENTRY_DELAY | 100);
    }
    assert_int_equal(get(GLCD_REG_STATUS) & flags, flags);
}

static void an_abort_clears_the_flags(void **state)
{
    (void)state;
    raise_flags();
    set(GLCD_REG_CONTROL, GLCD_CONTROL_ABORT);
    assert_int_equal(get(GLCD_REG_STATUS), 0);
}

static void reset_clears_the_flags_and_the_control_register(void **state)
{
    (void)state;
    raise_flags();
    set(GLCD_REG_CONTROL, GLCD_CONTROL_ABORT - 1);
    probe.engine.in.reset = true;
    run(1);
    probe.engine.in.reset = false;
    assert_int_equal(get(GLCD_REG_CONTROL), 0);
    assert_int_equal(get(GLCD_REG_STATUS), 0);
}

static void psb_keeps_its_level_until_the_byte_is_out(void **state)
{
    (void)state;
    set(GLCD_REG_CONTROL, GLCD_CONTROL_SERIAL);
    queue(0x5A);
    run(20);
    assert_in_range(probe.count, 1, 12);
    set(GLCD_REG_CONTROL, 0);
    for (uint32_t clock = 0; clock < 200 && !probe.engine.out.lcd_psb; clock++) {
        run(1);
    }
    assert_true(probe.engine.out.lcd_psb);
    assert_int_equal(probe.count, 24);
    assert_false(probe.engine.out.lcd_e);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        probe_test(an_event_in_the_clock_of_a_clearing_write_is_kept),
        probe_test(an_abort_clears_the_flags),
        probe_test(reset_clears_the_flags_and_the_control_register),
        probe_test(psb_keeps_its_level_until_the_byte_is_out),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
