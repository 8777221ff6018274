// The ECP5's way to the flash's clock pin, which has a pull-up.
`default_nettype none

module USRMCLK (
    input wire USRMCLKI,
    input wire USRMCLKTS
);
    wire pin = USRMCLKI || USRMCLKTS;
endmodule

`default_nettype wire
