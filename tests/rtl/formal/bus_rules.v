// Every access is acknowledged once: in the next cycle or, if it writes the frame, within
// LONGEST_WAIT cycles. The wait starts again if the master changes or withdraws its request.
`default_nettype none

module bus_rules (
    input  wire       clk,
    input  wire       reset,
    input  wire       active,
    input  wire       we,
    input  wire [9:0] adr,
    input  wire       ack,
    output wire       acknowledge,
    output wire       gated,
    output wire       never_waits,  // false: it shows that the bound is about something

    input  wire       requested,    // from here on, the engine's insides, for the lemma
    input  wire       frozen,
    input  wire       copied,
    input  wire [7:0] copy_at,
    output wire       lemma
);
  localparam LONGEST_WAIT = 260;

  reg [10:0] request = 0;
  reg [ 8:0] waited = 0;  // cycles in which `request` stood unanswered, up to the one before

  wire writes_frame = request[10:8] == 3'b101;
  wire pending = waited != 0 && active && !ack;

  always @(posedge clk) begin
    request <= {we, adr};
    if (!active || reset || ack) waited <= 0;
    else waited <= request == {we, adr} ? waited + 1'b1 : 9'd1;
  end

  assign acknowledge = ack ? waited != 0 : !pending || (writes_frame && waited < LONGEST_WAIT);
  assign gated = active || !ack;
  assign never_waits = !pending;

  wire [8:0] progress = !requested ? 9'd257 : copied ? 9'd256 : copy_at;
  assign lemma = !(requested && frozen) && (!pending || waited <= progress + 9'd2);
endmodule
