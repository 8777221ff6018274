// A trace for the faults that show only after two bytes, which is too deep for the solver. It sets
// a mode, the shortest strobe and a pace, and then queues instructions and data in turn.
`default_nettype none

module busy_master #(
    parameter FAULT = "",
    parameter [31:0] MODE = 0,  // for the CONTROL register
    parameter [31:0] WAITS = 0  // for the PACE register
) (
    input wire clk
);
  localparam [9:0] CONTROL = 3, QUEUE = 5, STROBE = 6, CYCLE = 7, PACE = 8;  // word addresses

  reg [3:0] cycle = 0;
  reg fetched = 0, sends_data = 0;
  wire entry_read, byte_time, switch_time;

  wire [9:0] adr;
  wire [31:0] dat;
  assign {adr, dat} = cycle < 2 ? {CONTROL, MODE} : cycle < 4 ? {STROBE, 32'h010101}
      : cycle < 6 ? {CYCLE, 32'd1} : cycle < 8 ? {PACE, WAITS} : {QUEUE, 32'd0};

  always @(posedge clk) begin
    cycle <= cycle + (cycle != 8);
    fetched <= entry_read;
    if (entry_read && !fetched) sends_data <= !sends_data;
  end

  engine_rules #(FAULT) rules (
      .clk(clk), .reset(1'b0), .active(1'b1), .we(1'b1), .adr(adr), .sel(4'hF), .dat(dat),
      .draw_data(32'd0), .snapshot_data(32'd0), .shadow_data(32'd0), .db_i(8'h80),
      .entry_data({7'd0, sends_data, 8'd0}), .entry_read(entry_read), .features(16'h1FF),
      .byte_time(byte_time), .switch_time(switch_time)
  );

  always @* begin
    byte_time_holds : assert (byte_time);
    switch_time_holds : assert (switch_time);
  end
endmodule
