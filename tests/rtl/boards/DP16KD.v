// The ECP5's block RAM, for which Yosys has no model: 1024 words of 18 bits behind two ports.
// It covers what synthesis makes of this design: one rising clock, no reset, no output register.
`default_nettype none

module DP16KD #(
    parameter DATA_WIDTH_A = 18, DATA_WIDTH_B = 18, REGMODE_A = "NOREG", REGMODE_B = "NOREG",
        WRITEMODE_A = "NORMAL", WRITEMODE_B = "NORMAL", CLKAMUX = "CLKA", CLKBMUX = "CLKB",
        CSDECODE_A = "0b000", CSDECODE_B = "0b000", RESETMODE = "SYNC",
        ASYNC_RESET_RELEASE = "SYNC", GSR = "AUTO",
    parameter [319:0] INITVAL_3F = 0, INITVAL_3E = 0, INITVAL_3D = 0, INITVAL_3C = 0,
        INITVAL_3B = 0, INITVAL_3A = 0, INITVAL_39 = 0, INITVAL_38 = 0, INITVAL_37 = 0,
        INITVAL_36 = 0, INITVAL_35 = 0, INITVAL_34 = 0, INITVAL_33 = 0, INITVAL_32 = 0,
        INITVAL_31 = 0, INITVAL_30 = 0, INITVAL_2F = 0, INITVAL_2E = 0, INITVAL_2D = 0,
        INITVAL_2C = 0, INITVAL_2B = 0, INITVAL_2A = 0, INITVAL_29 = 0, INITVAL_28 = 0,
        INITVAL_27 = 0, INITVAL_26 = 0, INITVAL_25 = 0, INITVAL_24 = 0, INITVAL_23 = 0,
        INITVAL_22 = 0, INITVAL_21 = 0, INITVAL_20 = 0, INITVAL_1F = 0, INITVAL_1E = 0,
        INITVAL_1D = 0, INITVAL_1C = 0, INITVAL_1B = 0, INITVAL_1A = 0, INITVAL_19 = 0,
        INITVAL_18 = 0, INITVAL_17 = 0, INITVAL_16 = 0, INITVAL_15 = 0, INITVAL_14 = 0,
        INITVAL_13 = 0, INITVAL_12 = 0, INITVAL_11 = 0, INITVAL_10 = 0, INITVAL_0F = 0,
        INITVAL_0E = 0, INITVAL_0D = 0, INITVAL_0C = 0, INITVAL_0B = 0, INITVAL_0A = 0,
        INITVAL_09 = 0, INITVAL_08 = 0, INITVAL_07 = 0, INITVAL_06 = 0, INITVAL_05 = 0,
        INITVAL_04 = 0, INITVAL_03 = 0, INITVAL_02 = 0, INITVAL_01 = 0, INITVAL_00 = 0
) (
    input  wire CLKA, CEA, OCEA, WEA, RSTA, CSA2, CSA1, CSA0, ADA13, ADA12, ADA11, ADA10, ADA9,
        ADA8, ADA7, ADA6, ADA5, ADA4, ADA3, ADA2, ADA1, ADA0, DIA17, DIA16, DIA15, DIA14, DIA13,
        DIA12, DIA11, DIA10, DIA9, DIA8, DIA7, DIA6, DIA5, DIA4, DIA3, DIA2, DIA1, DIA0,
    output wire DOA17, DOA16, DOA15, DOA14, DOA13, DOA12, DOA11, DOA10, DOA9, DOA8, DOA7, DOA6,
        DOA5, DOA4, DOA3, DOA2, DOA1, DOA0,
    input  wire CLKB, CEB, OCEB, WEB, RSTB, CSB2, CSB1, CSB0, ADB13, ADB12, ADB11, ADB10, ADB9,
        ADB8, ADB7, ADB6, ADB5, ADB4, ADB3, ADB2, ADB1, ADB0, DIB17, DIB16, DIB15, DIB14, DIB13,
        DIB12, DIB11, DIB10, DIB9, DIB8, DIB7, DIB6, DIB5, DIB4, DIB3, DIB2, DIB1, DIB0,
    output wire DOB17, DOB16, DOB15, DOB14, DOB13, DOB12, DOB11, DOB10, DOB9, DOB8, DOB7, DOB6,
        DOB5, DOB4, DOB3, DOB2, DOB1, DOB0
);
    localparam [20479:0] INITIAL = {INITVAL_3F, INITVAL_3E, INITVAL_3D, INITVAL_3C, INITVAL_3B,
        INITVAL_3A, INITVAL_39, INITVAL_38, INITVAL_37, INITVAL_36, INITVAL_35, INITVAL_34,
        INITVAL_33, INITVAL_32, INITVAL_31, INITVAL_30, INITVAL_2F, INITVAL_2E, INITVAL_2D,
        INITVAL_2C, INITVAL_2B, INITVAL_2A, INITVAL_29, INITVAL_28, INITVAL_27, INITVAL_26,
        INITVAL_25, INITVAL_24, INITVAL_23, INITVAL_22, INITVAL_21, INITVAL_20, INITVAL_1F,
        INITVAL_1E, INITVAL_1D, INITVAL_1C, INITVAL_1B, INITVAL_1A, INITVAL_19, INITVAL_18,
        INITVAL_17, INITVAL_16, INITVAL_15, INITVAL_14, INITVAL_13, INITVAL_12, INITVAL_11,
        INITVAL_10, INITVAL_0F, INITVAL_0E, INITVAL_0D, INITVAL_0C, INITVAL_0B, INITVAL_0A,
        INITVAL_09, INITVAL_08, INITVAL_07, INITVAL_06, INITVAL_05, INITVAL_04, INITVAL_03,
        INITVAL_02, INITVAL_01, INITVAL_00};
    wire [13:0] at_a = {ADA13, ADA12, ADA11, ADA10, ADA9, ADA8, ADA7, ADA6, ADA5, ADA4, ADA3, ADA2,
        ADA1, ADA0};
    wire [13:0] at_b = {ADB13, ADB12, ADB11, ADB10, ADB9, ADB8, ADB7, ADB6, ADB5, ADB4, ADB3, ADB2,
        ADB1, ADB0};
    wire [17:0] in_a = {DIA17, DIA16, DIA15, DIA14, DIA13, DIA12, DIA11, DIA10, DIA9, DIA8, DIA7,
        DIA6, DIA5, DIA4, DIA3, DIA2, DIA1, DIA0};
    wire [17:0] in_b = {DIB17, DIB16, DIB15, DIB14, DIB13, DIB12, DIB11, DIB10, DIB9, DIB8, DIB7,
        DIB6, DIB5, DIB4, DIB3, DIB2, DIB1, DIB0};
    wire        clock = CLKA || CLKB;  // that of an unused port is tied low
    reg  [17:0] out_a = 0, out_b = 0;
    reg  [17:0] words[0:1023];
    reg  [20479:0] rows;
    integer i;

    assign {DOA17, DOA16, DOA15, DOA14, DOA13, DOA12, DOA11, DOA10, DOA9, DOA8, DOA7, DOA6, DOA5,
        DOA4, DOA3, DOA2, DOA1, DOA0} = out_a;
    assign {DOB17, DOB16, DOB15, DOB14, DOB13, DOB12, DOB11, DOB10, DOB9, DOB8, DOB7, DOB6, DOB5,
        DOB4, DOB3, DOB2, DOB1, DOB0} = out_b;

    initial begin
        if (REGMODE_A != "NOREG" || REGMODE_B != "NOREG" || CLKAMUX != "CLKA" || CLKBMUX != "CLKB")
            $stop;
        rows = INITIAL;
        for (i = 0; i < 1024; i = i + 1) words[i] = rows[i * 20 +: 18];
    end

    // Where a port's bits lie in a word. Ports narrower than 9 bits skip the ninth bits.
    function [4:0] place(input integer width, input [13:0] at);
        place = width > 9 ? 0 : at[3] * 9 + (width == 9 ? 0 : at[2:0] & ~(width - 1));
    endfunction

    function [17:0] read(input integer width, input [13:0] at);
        read = words[at[13:4]] >> place(width, at);
    endfunction

    // The wide modes take their byte enables on the low address pins.
    function [17:0] written(input integer width, input [13:0] at, input [17:0] data);
        reg [17:0] mask;
        begin
            mask = width > 9 ? {{9{at[1]}}, {9{at[0]}}} : (1 << width) - 1 << place(width, at);
            written = words[at[13:4]] & ~mask | data << place(width, at) & mask;
        end
    endfunction

    // At 36 bits, A writes and B reads, and each borrows the other's data pins.
    always @(posedge clock) begin
        if (RSTA || RSTB) $stop;
        if (CEA && WEA && DATA_WIDTH_A == 36) begin
            words[{at_a[13:5], 1'b0}] <= written(18, {at_a[13:5], 3'b000, at_a[1:0]}, in_a);
            words[{at_a[13:5], 1'b1}] <= written(18, {at_a[13:5], 3'b100, at_a[3:2]}, in_b);
        end else if (CEA && WEA) begin
            words[at_a[13:4]] <= written(DATA_WIDTH_A, at_a, in_a);
        end
        if (CEB && WEB) words[at_b[13:4]] <= written(DATA_WIDTH_B, at_b, in_b);

        if (DATA_WIDTH_B == 36) begin
            if (CEB) out_a <= words[{at_b[13:5], 1'b0}];
            if (CEB) out_b <= words[{at_b[13:5], 1'b1}];
        end else begin
            if (CEA && (!WEA || WRITEMODE_A != "NORMAL"))
                out_a <= WEA && WRITEMODE_A == "WRITETHROUGH" ? in_a : read(DATA_WIDTH_A, at_a);
            if (CEB && (!WEB || WRITEMODE_B != "NORMAL"))
                out_b <= WEB && WRITEMODE_B == "WRITETHROUGH" ? in_b : read(DATA_WIDTH_B, at_b);
        end
    end
endmodule

`default_nettype wire
