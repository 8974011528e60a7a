// Gathers two pixels into the pairs of bytes that the frame store takes.
`default_nettype none

module pixel_pairer (
    input  wire        clk,
    input  wire        rgb,
    input  wire        in_valid,
    input  wire        in_first,
    input  wire [23:0] in_pixel,   // from the low byte: Y, Cb, Cr, or R, G, B
    output reg         out_valid,  // a clock after the odd pixel
    output reg         out_first,
    output reg  [47:0] out_pairs   // from the low pair: YY and the even pixel's CbCr, or RR, GG, BB
);
    reg has_even;

    wire is_odd = has_even && !in_first;

    always @(posedge clk) begin
        out_valid <= in_valid && is_odd;
        if (in_valid) has_even <= !is_odd;
        if (in_valid && !is_odd) begin
            out_first <= in_first;
            {out_pairs[39:32], out_pairs[23:16], out_pairs[7:0]} <= in_pixel;
            out_pairs[31:24] <= in_pixel[23:16];
        end
        if (in_valid && is_odd) begin
            {out_pairs[47:40], out_pairs[15:8]} <= {in_pixel[23:16], in_pixel[7:0]};
            if (rgb) out_pairs[31:24] <= in_pixel[15:8];
        end
    end
endmodule
