// An 8N1 UART with a receive FIFO of 511 bytes, which is one iCE40 block RAM.
`default_nettype none

module glcd_soc_uart (
    input  wire        clk,
    input  wire        reset,
    input  wire [15:0] divisor,   // cycles a bit, at least 4
    input  wire        rx,
    output reg         tx,

    input  wire        send,      // ignored while tx_busy
    input  wire [7:0]  tx_data,
    output wire        tx_busy,   // until the end of the stop bit

    input  wire        take,      // drops rx_data; at most every other cycle
    output reg  [7:0]  rx_data,
    output reg         rx_ready,
    input  wire        forgive,   // clears rx_lost
    output reg         rx_lost    // a byte met a full FIFO, or had no stop bit
);
    reg [15:0] tx_timer;
    reg [3:0]  tx_bits;
    reg [7:0]  tx_shift;

    assign tx_busy = tx_bits != 4'd0;

    always @(posedge clk) begin
        if (reset) begin
            tx <= 1'b1;
            tx_bits <= 4'd0;
        end else if (!tx_busy) begin
            if (send) begin
                {tx_shift, tx} <= {tx_data, 1'b0};
                tx_bits <= 4'd10;
                tx_timer <= divisor;
            end
        end else if (tx_timer == 16'd1) begin
            {tx_shift, tx} <= {1'b1, tx_shift};
            tx_bits <= tx_bits - 4'd1;
            tx_timer <= divisor;
        end else begin
            tx_timer <= tx_timer - 16'd1;
        end
    end

    // A byte starts at a falling edge, so a line that is held low gives no stream of zeros.
    reg [15:0] rx_timer;
    reg [3:0]  rx_bits;
    reg [7:0]  rx_shift;
    reg        rx_before, rx_ended;

    always @(posedge clk) begin
        rx_before <= rx;
        rx_ended <= 1'b0;
        if (reset) begin
            rx_bits <= 4'd0;
        end else if (rx_bits == 4'd0) begin
            if (rx_before && !rx) begin
                rx_bits <= 4'd10;
                rx_timer <= divisor >> 1;
            end
        end else if (rx_timer == 16'd1) begin
            rx_timer <= divisor;
            rx_bits <= rx_bits == 4'd10 && rx ? 4'd0 : rx_bits - 4'd1;
            if (rx_bits == 4'd1) rx_ended <= 1'b1;
            else rx_shift <= {rx, rx_shift[7:1]};
        end else begin
            rx_timer <= rx_timer - 16'd1;
        end
    end

    (* no_rw_check *) reg [7:0] fifo[0:511];
    reg  [8:0] head, tail;
    wire [8:0] next_head = head + 9'd1;

    always @(posedge clk) begin
        rx_data <= fifo[tail];
        rx_ready <= head != tail;
        if (take && rx_ready) tail <= tail + 9'd1;
        if (forgive) rx_lost <= 1'b0;
        if (rx_ended) begin
            fifo[head] <= rx_shift;
            if (rx_before && next_head != tail) head <= next_head;
            else rx_lost <= 1'b1;
        end
        if (reset) begin
            head <= 9'd0;
            tail <= 9'd0;
            rx_ready <= 1'b0;
            rx_lost <= 1'b0;
        end
    end
endmodule

`default_nettype wire
