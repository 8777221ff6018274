/* The engine's C with its RAMs and a Wishbone master: glcd_engine_wb without the Verilog. */
#ifndef GLCD_NATIVE_ENGINE_H
#define GLCD_NATIVE_ENGINE_H

#include "hls/engine/engine.h"

#define NATIVE_ALL_FEATURES 0x1FFu

struct native_engine;

/* Runs in every clock, once `out` shows the pins as they are in that clock. It may set
 * in.lcd_db_i, which the next clock sees. */
typedef void (*native_engine_observer)(struct native_engine *engine, void *context);

struct native_engine {
    struct engine_state state;
    struct engine_in in; /* the caller may set reset, features and lcd_db_i */
    struct engine_out out;
    uint64_t cycles; /* clocks that have ended */
    native_engine_observer observer;
    void *context;
    uint32_t draw[256];
    uint32_t snapshots[512];
    uint32_t shadow[2048]; /* room for either shape */
    uint16_t entries[512];
};

/* As after configuration, with every feature. `observer` may be null. */
void native_engine_init(struct native_engine *engine, native_engine_observer observer,
                        void *context);

void native_engine_tick(struct native_engine *engine);

/* One bus access at a byte offset, taking as many clocks as it takes: two, unless stalled. */
uint32_t native_engine_read(struct native_engine *engine, uint32_t offset);
void native_engine_write(struct native_engine *engine, uint32_t offset, uint32_t value);

#endif
