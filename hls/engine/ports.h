/* The engine's inputs and outputs. Its four RAMs are outside, and each gives its read data one
 * clock after the address. */
#ifndef GLCD_ENGINE_PORTS_H
#define GLCD_ENGINE_PORTS_H

#include <stdbool.h>
#include <stdint.h>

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
    uint32_t shadow_data;
    uint16_t entry_data; /* stays until the next entry_read */
    uint8_t lcd_db_i;
    uint16_t features; /* GLCD_FEATURE_ bits; synthesis drops what a constant leaves out */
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
    /* 2048 x 8, or 512 x 32 with the search: what the panel's RAM holds. */
    unsigned shadow_at : 11;
    uint8_t shadow_write_data;
    unsigned shadow_write : 4; /* the byte of the word that takes it */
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

#endif
