// An ECP5's PLL, for a crystal of 10 MHz or more: clk is a whole multiple of it.
`default_nettype none

module glcd_pll_ecp5 #(
    parameter CRYSTAL_HZ = 25_000_000,
    parameter CLOCK_HZ   = 50_000_000
) (
    input  wire crystal,
    output wire clk,
    output wire locked
);
    // The oscillator runs near the middle of its 400 to 800 MHz.
    localparam DIVIDER = 600_000_000 / CLOCK_HZ;

    generate
        if (CLOCK_HZ % CRYSTAL_HZ != 0) begin : unreachable
            the_pll_cannot_make_this_clock error ();
        end
    endgenerate

    // The attributes set the loop filter, to the values that Project Trellis's ecppll gives.
    (* ICP_CURRENT = "12", LPF_RESISTOR = "8", MFG_ENABLE_FILTEROPAMP = "1", MFG_GMCREF_SEL = "2" *)
    EHXPLLL #(
        .CLKI_DIV(1), .CLKFB_DIV(CLOCK_HZ / CRYSTAL_HZ), .FEEDBK_PATH("CLKOP"),
        .CLKOP_ENABLE("ENABLED"), .CLKOP_DIV(DIVIDER), .CLKOP_CPHASE(DIVIDER - 1)
    ) pll (
        .CLKI(crystal), .CLKFB(clk), .CLKOP(clk), .LOCK(locked), .RST(1'b0), .STDBY(1'b0)
    );
endmodule

`default_nettype wire
