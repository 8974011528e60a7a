// Follows each of scaled_reader's reads with one for the chroma beside it, and makes RGB of the two.
`default_nettype none

module chroma_reader (
    input  wire        clk,
    input  wire        luma_read,  // at most every fourth clock
    input  wire [ 7:0] luma,       // scaled_reader's pixel
    output wire        scan_read,  // of the pair after the one that scaled_reader is at
    input  wire [15:0] scan_data,
    output reg  [23:0] rgb         // four clocks after `luma`
);
    reg        [ 4:0] reads;
    reg        [23:0] lumas;
    reg signed [12:0] cb, cr;  // in wide registers for the sums; the spare bits cost nothing
    reg signed [ 8:0] red, green, blue;

    assign scan_read = reads[1];

    // BT.601 in 32nds: R = Y + 1.41 Cr, G = Y - 0.34 Cb - 0.72 Cr, B = Y + 1.78 Cb.
    wire signed [13:0] wide_cb = {cb[12], cb}, wide_cr = {cr[12], cr};
    wire signed [13:0] cr_3 = wide_cr + (wide_cr <<< 1), cb_3 = wide_cb + (wide_cb <<< 1);
    wire signed [13:0] red_32   = (cr_3 <<< 4) - cr_3;
    wire signed [13:0] green_32 = wide_cb + wide_cr - (cb_3 <<< 2) - (cr_3 <<< 3);
    wire signed [13:0] blue_32  = (wide_cb <<< 6) - (wide_cb <<< 3) + wide_cb;

    wire unused = &{red_32[4:0], green_32[4:0], blue_32[4:0]};

    function [7:0] add(input [7:0] level, input [8:0] difference);
        reg [9:0] sum;
        begin
            sum = {2'd0, level} + {difference[8], difference};
            add = sum[9] ? 8'd0 : sum[8] ? 8'd255 : sum[7:0];
        end
    endfunction

    always @(posedge clk) begin
        reads <= {reads[3:0], luma_read};
        lumas <= {lumas[15:0], luma};
        if (reads[4]) begin
            cb <= {{6{!scan_data[7]}}, scan_data[6:0]};
            cr <= {{6{!scan_data[15]}}, scan_data[14:8]};
        end
        {red, green, blue} <= {red_32[13:5], green_32[13:5], blue_32[13:5]};
        rgb <= {add(lumas[23:16], red), add(lumas[23:16], green), add(lumas[23:16], blue)};
    end
endmodule
