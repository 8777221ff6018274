// A RAM with a write port and a read port. Data comes one clock after `read` and stays until the
// next. The engine never uses the result of reading a word while it is written.
`default_nettype none
/* verilator lint_off TIMESCALEMOD */

module glcd_dual_ram #(
    parameter ADDRESS_BITS = 9,
    parameter DATA_BITS = 16
) (
    input  wire                    clk,
    input  wire                    write,
    input  wire [ADDRESS_BITS-1:0] write_at,
    input  wire [   DATA_BITS-1:0] write_data,
    input  wire                    read,
    input  wire [ADDRESS_BITS-1:0] read_at,
    output reg  [   DATA_BITS-1:0] read_data
);
  (* no_rw_check *) reg [DATA_BITS-1:0] words[0:(1<<ADDRESS_BITS)-1];

  // In blocks, because the time that Yosys takes grows with the square of one loop's length.
  genvar block;
  generate
    for (block = 0; block < 1 << ADDRESS_BITS; block = block + 32) begin : zeroed
      integer i;
      initial for (i = 0; i < 32; i = i + 1) words[block+i] = {DATA_BITS{1'b0}};
    end
  endgenerate

  always @(posedge clk) begin
    if (write) words[write_at] <= write_data;
    if (read) read_data <= words[read_at];
  end
endmodule

/* verilator lint_on TIMESCALEMOD */
`default_nettype wire
