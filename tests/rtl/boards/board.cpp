#include "tests/rtl/boards/board.h"

#include "Vbench.h"

static Vbench *bench;

static void sample(board_outputs *outputs)
{
    outputs->uart_tx = bench->uart_tx;
    outputs->flash_cs_n = bench->flash_cs_n;
    outputs->flash_sck = bench->flash_sck;
    outputs->flash_mosi = bench->flash_mosi;
    outputs->straps_high = bench->straps_high;
    outputs->e = bench->lcd_e;
    outputs->e2 = bench->lcd_e2;
    outputs->rs = bench->lcd_rs;
    outputs->rw = bench->lcd_rw;
    outputs->rst_n = bench->lcd_rst_n;
    outputs->dir = bench->lcd_dir;
    outputs->backlight = bench->lcd_backlight;
    outputs->db_driven = bench->db_driven;
    outputs->psb_low = bench->psb_low;
    outputs->psb_high = bench->psb_high;
    outputs->db = bench->db;
    outputs->leds = bench->leds;
}

uint32_t board_power_on(board_outputs *outputs)
{
    Verilated::randReset(2);
    Verilated::randSeed(1);
    bench = new Vbench;
    bench->clk = 0;
    bench->panel_drives = 0;
    bench->eval();
    sample(outputs);
    return bench->clock_hz;
}

void board_clock(const board_inputs *inputs, board_outputs *outputs)
{
    bench->uart_rx = inputs->uart_rx;
    bench->flash_miso = inputs->flash_miso;
    bench->buttons = inputs->buttons;
    bench->panel_db = inputs->panel_db;
    bench->panel_drives = inputs->panel_drives;
    bench->clk = 1;
    bench->eval();
    // The panel lets go for the sample, so that it shows whether the board drives DB too.
    bench->panel_drives = 0;
    bench->clk = 0;
    bench->eval();
    sample(outputs);
}
