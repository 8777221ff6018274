// The engine's outputs and their widths.
#ifndef TESTS_RTL_LOCKSTEP_OUTPUTS_H
#define TESTS_RTL_LOCKSTEP_OUTPUTS_H

// X(name in C and on the core, width, name on glcd_engine_wb)
#define WRAPPER_OUTPUTS(X)                                                                         \
    X(wb_ack, 1, wb_ack_o)                                                                         \
    X(wb_dat_o, 32, wb_dat_o)                                                                      \
    X(irq, 1, irq_o)                                                                               \
    X(lcd_e, 1, lcd_e)                                                                             \
    X(lcd_e2, 1, lcd_e2)                                                                           \
    X(lcd_rs, 1, lcd_rs)                                                                           \
    X(lcd_rw, 1, lcd_rw)                                                                           \
    X(lcd_db_o, 8, lcd_db_o)                                                                       \
    X(lcd_db_oe, 1, lcd_db_oe)                                                                     \
    X(lcd_dir, 1, lcd_dir)                                                                         \
    X(lcd_rst_n, 1, lcd_rst_n)                                                                     \
    X(lcd_psb, 1, lcd_psb)                                                                         \
    X(lcd_backlight, 1, lcd_backlight)

// These go to the RAMs, inside the wrapper.
#define RAM_OUTPUTS(X)                                                                             \
    X(draw_at, 8, )                                                                                \
    X(draw_write, 4, )                                                                             \
    X(snapshot_read_at, 9, )                                                                       \
    X(snapshot_write_at, 9, )                                                                      \
    X(snapshot_write, 1, )                                                                         \
    X(shadow_at, 11, )                                                                             \
    X(shadow_write_data, 8, )                                                                      \
    X(shadow_write, 4, )                                                                           \
    X(entry_read_at, 9, )                                                                          \
    X(entry_read, 1, )                                                                             \
    X(entry_write_at, 9, )                                                                         \
    X(entry_write, 1, )

#define OUTPUT_INDEX(name, width, port) OUTPUT_##name,
enum {
    WRAPPER_OUTPUTS(OUTPUT_INDEX) RAM_OUTPUTS(OUTPUT_INDEX) OUTPUT_COUNT
};

#endif
