// Times an interval against a register in which zero means 2^BITS cycles. The register may change
// meanwhile: the interval is long enough once, in some cycle, its age has reached the value then.
`default_nettype none

module interval #(
    parameter BITS = 8
) (
    input  wire            clk,
    input  wire            starts,       // this cycle is the first of a new interval
    input  wire [BITS-1:0] register,
    input  wire [BITS-1:0] counter,      // the engine's own count; for lemmas only
    output reg             long_enough,  // by the end of the cycle before
    output wire            lasts,        // long enough, and not started again
    output wire            in_step       // the engine's count is not ahead
);
  localparam [BITS:0] LONGEST = 1 << BITS;

  reg [BITS:0] age_before = LONGEST;
  initial long_enough = 1'b1;

  wire [BITS:0] age = starts ? 1 : age_before[BITS] ? LONGEST : age_before + 1'b1;
  assign lasts = long_enough && !starts;
  assign in_step = age >= {counter == 0, counter};

  always @(posedge clk) begin
    age_before <= age;
    long_enough <= lasts || age >= {register == 0, register};
  end
endmodule
