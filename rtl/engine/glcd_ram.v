// A RAM with one address and a write enable for each byte. Data comes one clock after the address,
// and stays as it was during a write.
`default_nettype none
/* verilator lint_off TIMESCALEMOD */

module glcd_ram #(
    parameter ADDRESS_BITS = 8,
    parameter BYTES = 4
) (
    input  wire                    clk,
    input  wire [ADDRESS_BITS-1:0] at,
    input  wire [       BYTES-1:0] write,
    input  wire [     8*BYTES-1:0] write_data,
    output reg  [     8*BYTES-1:0] read_data
);
  reg [8*BYTES-1:0] words[0:(1<<ADDRESS_BITS)-1];
  integer lane;

  // In blocks, because the time that Yosys takes grows with the square of one loop's length.
  genvar block;
  generate
    for (block = 0; block < 1 << ADDRESS_BITS; block = block + 32) begin : zeroed
      integer i;
      initial for (i = 0; i < 32; i = i + 1) words[block+i] = {8 * BYTES{1'b0}};
    end
  endgenerate

  always @(posedge clk) begin
    for (lane = 0; lane < BYTES; lane = lane + 1)
      if (write[lane]) words[at][8*lane+:8] <= write_data[8*lane+:8];
    if (write == {BYTES{1'b0}}) read_data <= words[at];
  end
endmodule

/* verilator lint_on TIMESCALEMOD */
`default_nettype wire
