#include "tests/hls/engine/probe.h"

struct probe probe;

static void record(const struct engine_out *now, uint64_t time)
{
    const struct engine_out *before = &probe.before;
    const bool high = now->lcd_e || now->lcd_e2;
    const bool was_high = before->lcd_e || before->lcd_e2;
    struct seen_strobe spare = {0};
    struct seen_strobe *last =
        probe.count - 1 < MAX_STROBES ? &probe.strobes[probe.count - 1] : &spare;

    if (was_high && !high) {
        last->fall = time;
    }
    if (now->lcd_rs != before->lcd_rs || now->lcd_rw != before->lcd_rw ||
        now->lcd_db_oe != before->lcd_db_oe ||
        (now->lcd_db_oe && now->lcd_db_o != before->lcd_db_o)) {
        assert_false(high || was_high);
        probe.changed_at = time;
        last->hold = last->hold == 0 ? time - last->fall : last->hold;
    }
    if (high && !was_high && probe.count++ < MAX_STROBES) {
        probe.strobes[probe.count - 1] = (struct seen_strobe){
            .rise = time,
            .setup = time - probe.changed_at,
            .e2 = now->lcd_e2,
            .rs = now->lcd_rs,
            .rw = now->lcd_rw,
            .driving = now->lcd_db_oe,
            .db = now->lcd_db_o,
        };
    }
}

static void observe(struct native_engine *engine, void *context)
{
    (void)context;
    /* A clock lies between either side letting go of the bus and the other taking it. */
    assert_false(engine->out.lcd_dir && (engine->out.lcd_db_oe || probe.before.lcd_db_oe));
    assert_false(engine->out.lcd_db_oe && probe.before.lcd_dir);
    record(&engine->out, engine->cycles);
    probe.before = engine->out;
}

int probe_start(void **state)
{
    (void)state;
    native_engine_init(&probe.engine, observe, NULL);
    probe.count = 0;
    probe.before = (struct engine_out){0};
    set_times(1, 1, 1, 1, 1);
    set(GLCD_REG_GEOMETRY, 15);
    return 0;
}

uint32_t get(uint32_t offset)
{
    return native_engine_read(&probe.engine, offset);
}

void set(uint32_t offset, uint32_t value)
{
    native_engine_write(&probe.engine, offset, value);
}

void set_times(uint32_t setup, uint32_t pulse, uint32_t hold, uint32_t cycle, uint32_t byte)
{
    set(GLCD_REG_STROBE, setup | pulse << 8 | hold << 16);
    set(GLCD_REG_CYCLE, cycle);
    set(GLCD_REG_PACE, byte);
    if (probe.count == 0) {
        run(GLCD_PACE_MASK + 1); /* the counters pass their first values */
    }
}

void set_entry(uint32_t index, uint32_t entry)
{
    set(GLCD_LIST_OFFSET + 4 * index, entry);
}

void queue(uint32_t entry)
{
    set(GLCD_REG_QUEUE, entry);
}

void run(uint32_t clocks)
{
    while (clocks-- > 0) {
        native_engine_tick(&probe.engine);
    }
}

void run_until_idle(void)
{
    for (uint32_t reads = 0; (get(GLCD_REG_STATUS) & GLCD_STATUS_BUSY) != 0; reads++) {
        assert_true(reads < 2000000);
    }
}
