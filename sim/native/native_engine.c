#include "sim/native/native_engine.h"

#include <string.h>

void native_engine_init(struct native_engine *engine, native_engine_observer observer,
                        void *context)
{
    memset(engine, 0, sizeof *engine);
    engine->in.features = UINT8_MAX;
    engine->observer = observer;
    engine->context = context;
}

static void clock_rams(struct native_engine *engine)
{
    const struct engine_out *out = &engine->out;
    struct engine_in *in = &engine->in;

    in->snapshot_data = engine->snapshots[out->snapshot_read_at];
    if (out->snapshot_write) {
        engine->snapshots[out->snapshot_write_at] = in->draw_data;
    }
    if (out->draw_write == 0) {
        in->draw_data = engine->draw[out->draw_at];
    } else {
        uint32_t lanes = 0;
        for (uint32_t lane = 0; lane < 4; lane++) {
            lanes |= (out->draw_write >> lane & 1u) != 0 ? 0xFFu << 8 * lane : 0;
        }
        engine->draw[out->draw_at] = (engine->draw[out->draw_at] & ~lanes) | (in->wb.dat & lanes);
    }
    if (out->shadow_write) {
        engine->shadow[out->shadow_at] = out->shadow_write_data;
    } else {
        in->shadow_data = engine->shadow[out->shadow_at];
    }
    if (out->entry_read) {
        in->entry_data = engine->entries[out->entry_read_at];
    }
    if (out->entry_write) {
        engine->entries[out->entry_write_at] = (uint16_t)in->wb.dat;
    }
}

void native_engine_tick(struct native_engine *engine)
{
    glcd_engine_step(&engine->state, &engine->in, &engine->out);
    clock_rams(engine);
    if (engine->observer != NULL) {
        engine->observer(engine, engine->context);
    }
    engine->cycles++;
}

static uint32_t access_bus(struct native_engine *engine, uint32_t offset, bool write,
                           uint32_t value)
{
    engine->in.wb.active = true;
    engine->in.wb.we = write;
    engine->in.wb.adr = offset >> 2 & 0x3FFu;
    engine->in.wb.sel = 0xF;
    engine->in.wb.dat = value;
    do {
        native_engine_tick(engine);
    } while (!engine->out.wb_ack);
    engine->in.wb.active = false;
    return engine->out.wb_dat_o;
}

uint32_t native_engine_read(struct native_engine *engine, uint32_t offset)
{
    return access_bus(engine, offset, false, 0);
}

void native_engine_write(struct native_engine *engine, uint32_t offset, uint32_t value)
{
    access_bus(engine, offset, true, value);
}
