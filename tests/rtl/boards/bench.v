// One board's top, from RTL or from its netlist, with the same pins whatever the board.
// TOP is its module, and a macro of the board's name picks its buttons and LEDs.
`default_nettype none

module bench #(
    /* verilator lint_off UNUSEDPARAM */
    parameter CLOCK_HZ = 0, RAM_BYTES = 0, RAM_FILE = "", ROM_FILE = "", FLASH_OFFSET = 0,
              IN_FLASH = 0
    /* verilator lint_on UNUSEDPARAM */
) (
    input  wire        clk,
    input  wire        uart_rx,
    output wire        uart_tx,
    /* verilator lint_off UNUSEDSIGNAL */
    input  wire [3:0]  buttons,
    /* verilator lint_on UNUSEDSIGNAL */
    output wire [7:0]  leds,
    output wire        flash_cs_n, flash_sck, flash_mosi,
    input  wire        flash_miso,
    output wire        lcd_e, lcd_e2, lcd_rs, lcd_rw, lcd_rst_n, lcd_dir, lcd_backlight,
    output wire [7:0]  db,
    output wire        db_driven, psb_low, psb_high,
    input  wire [7:0]  panel_db,
    input  wire        panel_drives,
    output wire        straps_high,  // the pins that the board needs high
    output wire [31:0] clock_hz
);
    wire [7:0] lcd_db;
    wire       lcd_psb;

    assign clock_hz = CLOCK_HZ;
    assign lcd_db = panel_drives ? panel_db : 8'bz;
    assign db = lcd_db;
    assign db_driven = lcd_db !== 8'bz;
    assign psb_low = lcd_psb !== 1'bz && !lcd_psb;
    assign psb_high = lcd_psb !== 1'bz && lcd_psb;

`ifdef top_icebreaker
    wire [1:0] led_n, straps;
    assign leds = {6'd0, ~led_n};
    `define OWN_PINS .button(buttons[2:0]), .button_n(!buttons[3]), .led_n(led_n), \
        .flash_sck(flash_sck), .flash_wp_n(straps[0]), .flash_hold_n(straps[1])
`elsif top_hx8k
    wire straps = 1'b1;
    `define OWN_PINS .button_n(~buttons), .led(leds), .flash_sck(flash_sck)
`elsif top_ulx3s
    wire [2:0] straps;
    assign flash_sck = top.flash_clock.pin;
    `define OWN_PINS .button(buttons), .led(leds), .wifi_gpio0(straps[2]), \
        .wifi_gpio0_v316(1'b1), .flash_wp_n(straps[0]), .flash_hold_n(straps[1])
`elsif top_colorlight_i5
    wire straps = 1'b1, led_n;
    assign leds = {7'd0, !led_n};
    assign flash_sck = top.flash_clock.pin;
    `define OWN_PINS .button_n(!buttons[2]), .led_n(led_n)
`endif

    assign straps_high = &straps;

    `TOP
`ifndef NETLIST
    #(.CLOCK_HZ(CLOCK_HZ), .RAM_BYTES(RAM_BYTES), .RAM_FILE(RAM_FILE), .ROM_FILE(ROM_FILE),
      .FLASH_OFFSET(FLASH_OFFSET), .IN_FLASH(IN_FLASH))
`endif
    top (
        .clk(clk), .uart_rx(uart_rx), .uart_tx(uart_tx),
        .flash_cs_n(flash_cs_n), .flash_mosi(flash_mosi), .flash_miso(flash_miso),
        .lcd_e(lcd_e), .lcd_e2(lcd_e2), .lcd_rs(lcd_rs), .lcd_rw(lcd_rw), .lcd_rst_n(lcd_rst_n),
        .lcd_psb(lcd_psb), .lcd_dir(lcd_dir), .lcd_backlight(lcd_backlight), .lcd_db(lcd_db),
        `OWN_PINS
    );
endmodule

`default_nettype wire
