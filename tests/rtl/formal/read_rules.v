// Who drives DB, and when the panel may be asked to.
`default_nettype none

module read_rules (
    input  wire clk,
    input  wire strobe,       // E or E2
    input  wire rw,
    input  wire psb,
    input  wire db_oe,
    input  wire dir,
    input  wire allowed,      // CONTROL.ALLOW_READS
    output wire contention,
    output wire opt_in,

    input  wire in_idle,      // from here on, the engine's insides, for the lemma
    input  wire in_release,
    input  wire in_turn,
    input  wire in_hold,
    input  wire read,
    input  wire serial,
    input  wire two_nibbles,
    input  wire second_nibble,
    output wire lemma
);
  reg strobe_before = 0, db_oe_before = 0, dir_before = 0, ever_allowed = 0;
  reg [1:0] reads_left = 0;  // a byte that has begun ends, and may take two strobes

  wire read_starts = strobe && !strobe_before && rw && psb;
  wire [1:0] reads_after = reads_left - read_starts;

  always @(posedge clk) begin
    {strobe_before, db_oe_before, dir_before} <= {strobe, db_oe, dir};
    ever_allowed <= ever_allowed || allowed;
    reads_left <= allowed ? 2'd2 : reads_after;
  end

  // The direction changes with a cycle to spare on either side, and before the strobe of a read.
  assign contention = !(db_oe && (rw || dir || dir_before)) && !(db_oe_before && dir)
      && (!read_starts || dir);
  assign opt_in = (!read_starts || reads_left != 0) && (!dir || ever_allowed);

  wire [1:0] reads_to_come = {1'b0, !strobe && !in_hold} + (two_nibbles && !second_nibble);
  assign lemma = psb == !serial && reads_left != 3
      && (ever_allowed || !read)
      && (!db_oe || !(in_release || in_turn))
      && (!(in_release || in_turn) || !second_nibble)
      && (in_idle || !(serial && (read || db_oe)))
      && (in_idle || in_release || (dir == read && (serial || rw == read)))
      && (in_idle || !read || reads_after >= reads_to_come);
endmodule
