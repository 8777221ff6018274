// A direct-mapped cache of 256 words for the flash window, in three iCE40 block RAMs. A hit is as
// fast as RAM.
`default_nettype none

module glcd_board_cache (
    input  wire        clk,
    input  wire        reset,
    input  wire        forget,  // the flash may have changed; not while stb is high

    input  wire        stb,
    input  wire [18:2] adr,
    output wire        ack,
    output wire [31:0] data,

    output reg         miss_stb,
    input  wire        miss_ack,
    input  wire [31:0] miss_data
);
    (* no_rw_check *) reg [31:0] words[0:255];
    (* no_rw_check *) reg [9:0]  tags[0:255];  // valid, and the address above the index

    reg [31:0] word;
    reg [9:0]  tag;
    reg [8:0]  swept;  // entries emptied; the top bit is set once all are
    reg        looked;

    wire       ready = swept[8];
    wire [7:0] index = adr[9:2];
    wire       hit = tag == {1'b1, adr[18:10]};

    assign ack = (looked && hit) || miss_ack;
    assign data = miss_ack ? miss_data : word;

    always @(posedge clk) begin
        word <= words[index];
        tag <= tags[index];
        if (miss_ack) words[index] <= miss_data;
        if (miss_ack || !ready) tags[ready ? index : swept[7:0]] <= {ready, adr[18:10]};

        looked <= stb && ready && !looked && !miss_stb;
        if (looked && !hit) miss_stb <= 1'b1;
        if (miss_ack) miss_stb <= 1'b0;
        if (!ready) swept <= swept + 9'd1;
        if (reset || forget) begin
            swept <= 9'd0;
            looked <= 1'b0;
            miss_stb <= 1'b0;
        end
    end
endmodule

`default_nettype wire
