// The wait between bytes, as seen on the pins. In parallel it runs from a byte's last fall to the
// next byte's first rise, and on the serial bus from one byte's 17th rise to the next one's.
// A status read neither waits nor starts a wait, and one that finds the chip ready ends it.
`default_nettype none

module pace_rules (
    input  wire        clk,
    input  wire        e,
    input  wire        e2,
    input  wire        rs,
    input  wire        rw,
    input  wire        psb,
    input  wire        busy_flag,        // DB7, from the panel
    input  wire [13:0] byte_register,
    input  wire [13:0] switch_register,
    input  wire        use_switch,
    input  wire        four_bit,
    input  wire        two_nibbles,      // the engine's: on the 4-bit bus, no pin marks a lone strobe
    output wire        byte_time,
    output wire        switch_time,

    input  wire        in_idle,          // from here on, the engine's insides, for the lemma
    input  wire        in_setup,
    input  wire        in_hold,
    input  wire [ 4:0] step,
    input  wire        read, executes, timed, data, switched, polling, ready, second_chip,
    input  wire [ 7:0] received,
    input  wire        outbox_full, outbox_e2,
    input  wire [13:0] elapsed,
    input  wire        byte_over, switch_over,
    output wire        lemma
);
  localparam SERIAL_RS = 6, SERIAL_PACED = 16, SERIAL_LAST = 23;

  // Which strobe of its byte this is.
  reg strobe_before = 0, four_bit_before = 0;
  reg [4:0] count = 0;

  wire strobe = e || e2;
  wire rises = strobe && !strobe_before;
  wire falls = !strobe && strobe_before;
  wire may_have_nibbles = four_bit || four_bit_before;  // at some time since the last byte
  wire [4:0] paced = psb ? 0 : SERIAL_PACED;
  wire ends = falls && count == (psb ? two_nibbles && may_have_nibbles : SERIAL_LAST);
  wire [4:0] next_count = ends ? 0 : count + falls;

  always @(posedge clk) begin
    strobe_before <= strobe;
    count <= next_count;
    four_bit_before <= ends ? four_bit : may_have_nibbles;
  end

  // What this byte is, and what the one before was.
  reg header_rs = 0, was_data = 0, was_ready = 0, was_e2 = 0, switch_stood = 0;

  wire reads_status = psb && rw && !rs;
  wire is_data = psb ? rs : header_rs;
  wire must_switch = switch_stood && use_switch;  // USE_SWITCH has been set since the last byte

  always @(posedge clk) begin
    switch_stood <= must_switch;
    if (strobe && count == SERIAL_RS) header_rs <= rw;
    if (strobe && count == paced) begin
      {was_ready, was_e2, switch_stood} <= {reads_status && !busy_flag, e2, use_switch};
      if (!reads_status) was_data <= is_data;
    end
  end

  wire reaches_panel = rises && count == paced && !reads_status;
  wire must_wait = reaches_panel && !(was_ready && was_e2 == e2);
  wire starts = psb ? ends && !reads_status : reaches_panel;

  wire [1:0] enough, lasts, in_step;
  interval #(14) for_byte (clk, starts, byte_register, elapsed, enough[0], lasts[0], in_step[0]);
  interval #(14) for_switch (clk, starts, switch_register, elapsed, enough[1], lasts[1], in_step[1]);

  assign byte_time = !must_wait || enough[0];
  assign switch_time = !(must_wait && must_switch && is_data != was_data) || enough[1];

  wire [4:0] last_step = psb ? two_nibbles : SERIAL_LAST;
  wire byte_is_out = in_idle || (in_hold && step == last_step);
  wire before_paced = !in_idle && (step < paced || (step == paced && !strobe && !in_hold));
  wire past_paced = !in_idle && !before_paced && !(rises && step == paced);
  wire chip_is_ready = was_ready && was_e2 == second_chip;
  wire flag_received = two_nibbles && !byte_is_out ? received[3] : received[7];

  wire counts_agree = next_count == (byte_is_out ? 0 : step + in_hold)
      && (in_idle || step <= last_step)
      && (in_setup || strobe || in_hold || in_idle || step == 0)
      && (byte_is_out || !two_nibbles || may_have_nibbles);
  wire kinds_agree = in_idle || (executes == !(read && !rs) && !(polling && executes)
      && (!strobe || e2 == second_chip));
  wire data_agrees = (was_data == data || (!in_idle && executes && !past_paced))
      && (in_idle || !executes || (psb ? rs == data
          : step + in_hold > SERIAL_RS ? header_rs == data : step != SERIAL_RS || rw == data))
      && (!(before_paced && executes && must_switch && data != was_data) || switched);
  wire polls_agree = (!ready || (in_idle && chip_is_ready))
      && (!(before_paced && executes && !timed) || chip_is_ready)
      && (!(past_paced && !executes && (in_hold || step != 0) && !flag_received) || chip_is_ready)
      && (!((polling || ready) && outbox_full) || outbox_e2 == second_chip);
  wire pacer_agrees = &in_step && (!byte_over || lasts[0]) && (!switch_over || lasts[1]);
  assign lemma = counts_agree && kinds_agree && data_agrees && polls_agree && pacer_agrees;
endmodule
