// Setup, pulse, hold and cycle time, as seen on the pins.
`default_nettype none

module timing_rules (
    input  wire        clk,
    input  wire [ 1:0] strobes,         // E2 and E
    input  wire [11:0] lines,           // everything that must be stable around a strobe
    input  wire [ 7:0] setup_register,
    input  wire [ 7:0] pulse_register,
    input  wire [ 7:0] hold_register,
    input  wire [10:0] cycle_register,
    output wire        setup,
    output wire        pulse,
    output wire        hold,
    output wire        cycle,

    input  wire        in_setup,        // from here on, the engine's insides, for the lemma
    input  wire        in_pulse,
    input  wire        in_hold,
    input  wire [ 7:0] cycles,
    input  wire        set_up,
    input  wire [10:0] since_rise,
    input  wire        cycle_over,
    output wire        lemma
);
  reg [ 1:0] strobes_before = 0;
  reg [11:0] lines_before = 0;
  always @(posedge clk) {strobes_before, lines_before} <= {strobes, lines};

  wire rises = |(strobes & ~strobes_before);
  wire falls = |(~strobes & strobes_before);
  wire changes = lines != lines_before;

  wire [3:0] enough, lasts, in_step;
  interval #(8) since_change (clk, changes, setup_register, cycles, enough[0], lasts[0], in_step[0]);
  interval #(8) high (clk, rises, pulse_register, cycles, enough[1], lasts[1], in_step[1]);
  interval #(8) since_fall (clk, falls, hold_register, cycles, enough[2], lasts[2], in_step[2]);
  interval #(11) period (clk, rises, cycle_register, since_rise, enough[3], lasts[3], in_step[3]);

  assign setup = !rises || lasts[0];
  assign pulse = (!falls || enough[1]) && strobes != 2'b11;
  assign hold = !changes || (strobes == 0 && lasts[2]);
  assign cycle = !rises || enough[3];

  assign lemma = (strobes != 0) == in_pulse
      && (!in_setup || (in_step[0] && (!set_up || lasts[0])))
      && (!in_pulse || in_step[1])
      && (in_hold ? in_step[2] : in_pulse || lasts[2])
      && in_step[3] && (!cycle_over || lasts[3]);
endmodule
