// Stuffs a frame so that it has no zeros, and ends it with one. Each length code follows its run,
// where ordinary COBS puts it first, so nothing has to be buffered; the host decodes from the end.
`default_nettype none

module cobs_encoder (
    input  wire       clk,
    input  wire       reset,
    input  wire       in_valid,
    output wire       in_ready,
    input  wire [7:0] in_data,
    input  wire       in_last,
    output reg        out_valid,
    input  wire       out_ready,
    output reg  [7:0] out_data
);
    reg [7:0] code;       // one more than the bytes since the last code
    reg [1:0] closing;    // 2: the last code is due; 1: the zero is due

    wire run_full = code == 255;

    assign in_ready = !out_valid && !run_full && closing == 0;

    task send_code;
        {out_valid, out_data, code} <= {1'b1, code, 8'd1};
    endtask

    always @(posedge clk) begin
        if (out_valid) begin
            if (out_ready) out_valid <= 0;
        end else if (run_full) begin
            send_code;
        end else if (closing != 0) begin
            send_code;
            if (closing[0]) out_data <= 0;
            closing <= closing >> 1;
        end else if (in_valid) begin
            if (in_data == 0) send_code;
            else {out_valid, out_data, code} <= {1'b1, in_data, code + 8'd1};
            closing <= {in_last, 1'b0};
        end

        if (reset) begin
            code      <= 1;
            closing   <= 0;
            out_valid <= 0;
        end
    end
endmodule
