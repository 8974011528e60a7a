// Undoes consistent-overhead byte stuffing. A zero ends the frame whatever came before, so no
// damage outlives its frame.
`default_nettype none

module cobs_decoder (
    input  wire       clk,
    input  wire       reset,
    input  wire       in_valid,
    input  wire [7:0] in_data,
    output reg        out_valid,  // one clock for each byte
    output reg  [7:0] out_data,
    output reg        out_end     // one clock after each frame
);
    reg [7:0] literals;   // bytes before the next length code
    reg       zero_owed;  // that code stands for a zero

    wire is_end  = in_data == 0;
    wire is_code = literals == 0;

    always @(posedge clk) begin
        out_valid <= in_valid && !is_end && (!is_code || zero_owed);
        out_end   <= in_valid && is_end;
        out_data  <= is_code ? 0 : in_data;

        if (in_valid) begin
            literals <= (is_code ? in_data : literals) - 1;
            if (is_code) zero_owed <= in_data != 255;
        end

        if (reset || in_valid && is_end) begin
            literals  <= 0;
            zero_owed <= 0;
        end
    end
endmodule
