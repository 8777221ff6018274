// An iCE40's PLL, for a crystal of 10 MHz or more: clk = crystal * MULTIPLIER / 2^SHIFT.
`default_nettype none

module glcd_pll_ice40 #(
    parameter CRYSTAL_HZ = 12_000_000,
    parameter CLOCK_HZ   = 48_000_000,
    parameter PAD        = 0  // 1: the crystal is on the PLL's own pin, which only this cell can read
) (
    input  wire crystal,
    output wire clk,
    output wire locked
);
    // The oscillator runs at 533 to 1066 MHz.
    localparam SHIFT = $clog2(533_000_000 / CLOCK_HZ + 1);
    localparam MULTIPLIER = (CLOCK_HZ << SHIFT) / CRYSTAL_HZ;
    localparam DIVF = MULTIPLIER - 1;
    localparam [2:0] FILTER = CRYSTAL_HZ < 17_000_000 ? 3'd1 : CRYSTAL_HZ < 26_000_000 ? 3'd2
                            : CRYSTAL_HZ < 44_000_000 ? 3'd3 : CRYSTAL_HZ < 66_000_000 ? 3'd4
                            : CRYSTAL_HZ < 101_000_000 ? 3'd5 : 3'd6;

    generate
        if (CLOCK_HZ < 16_000_000 || MULTIPLIER * CRYSTAL_HZ != CLOCK_HZ << SHIFT) begin : unreachable
            the_pll_cannot_make_this_clock error ();
        end else if (PAD != 0) begin : pad
            SB_PLL40_PAD #(
                .FEEDBACK_PATH("SIMPLE"), .DIVR(4'd0), .DIVF(DIVF[6:0]), .DIVQ(SHIFT[2:0]),
                .FILTER_RANGE(FILTER)
            ) pll (
                .PACKAGEPIN(crystal), .PLLOUTGLOBAL(clk), .LOCK(locked), .RESETB(1'b1), .BYPASS(1'b0)
            );
        end else begin : core
            SB_PLL40_CORE #(
                .FEEDBACK_PATH("SIMPLE"), .DIVR(4'd0), .DIVF(DIVF[6:0]), .DIVQ(SHIFT[2:0]),
                .FILTER_RANGE(FILTER)
            ) pll (
                .REFERENCECLK(crystal), .PLLOUTGLOBAL(clk), .LOCK(locked), .RESETB(1'b1), .BYPASS(1'b0)
            );
        end
    endgenerate
endmodule

`default_nettype wire
