/* The engine: one call of glcd_engine_step() is one clock, natively and as generated Verilog.
 *
 *   bus -> buffer -> sequencer -> scanner -> outbox -> strobe -> pins
 *                        `-- queue and lists ---^        `-- pacer
 *
 * Every stage reads the state as it was before the clock and writes only its own part of the next
 * one, so the order of the stages does not matter. All state starts at zero. */
#ifndef GLCD_ENGINE_H
#define GLCD_ENGINE_H

#include <stdbool.h>
#include <stdint.h>

#include "hls/engine/state.h"

/* The four RAMs are outside. Each gives its read data one clock after the address. */
struct engine_in {
    bool reset;
    struct {
        bool active; /* cyc and stb */
        bool we;
        unsigned adr : 10; /* of a 32-bit word */
        unsigned sel : 4;
        uint32_t dat;
    } wb;
    uint32_t draw_data;
    uint32_t snapshot_data;
    uint8_t shadow_data;
    uint16_t entry_data; /* stays until the next entry_read */
    uint8_t lcd_db_i;
    uint8_t features; /* GLCD_FEATURE_ bits; synthesis drops what a constant leaves out */
};

struct engine_out {
    bool wb_ack;
    uint32_t wb_dat_o;
    bool irq;

    /* 256 x 32, written with wb.dat: what the CPU draws on. */
    unsigned draw_at : 8;
    unsigned draw_write : 4;
    /* 512 x 32, written with draw_data: two copies of the frame. */
    unsigned snapshot_read_at : 9;
    unsigned snapshot_write_at : 9;
    bool snapshot_write;
    /* 2048 x 8: what the panel's RAM holds. */
    unsigned shadow_at : 11;
    uint8_t shadow_write_data;
    bool shadow_write;
    /* 512 x 16, written with wb.dat: the lists, then the queue. */
    unsigned entry_read_at : 9;
    bool entry_read;
    unsigned entry_write_at : 9;
    bool entry_write;

    bool lcd_e;
    bool lcd_e2;
    bool lcd_rs;
    bool lcd_rw;
    uint8_t lcd_db_o;
    bool lcd_db_oe;
    bool lcd_dir;
    bool lcd_rst_n;
    bool lcd_psb;
    bool lcd_backlight;
};

/* `out` is what the outputs show before the clock edge; `state` is left as it is after it. */
void glcd_engine_step(struct engine_state *restrict state, const struct engine_in *restrict in,
                      struct engine_out *restrict out);

#endif
