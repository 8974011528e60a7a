// Averages chroma over three lines, 1:2:1. Luma detail that the chroma filter took for colour
// changes sign from line to line and cancels, and so do PAL's phase errors. Pixels come out a line
// late.
`default_nettype none

module chroma_comb (
    input  wire        clk,
    input  wire        in_valid,   // at most every second clock
    input  wire        in_first,
    input  wire [31:0] in_pairs,   // YY, and above it CbCr
    output reg         out_valid,  // two clocks later
    output reg         out_first,
    output reg  [31:0] out_pairs
);
    // For each place in the line: the last line's four bytes, and the chroma of the line before.
    (* no_rw_check *) reg [47:0] earlier[0:511];
    reg [47:0] above;
    reg [31:0] below;
    reg [ 8:0] place;
    reg        valid, first;

    wire [8:0] next_place = in_first ? 0 : place + 1;

    function [7:0] blend(input [7:0] top, input [7:0] middle, input [7:0] bottom);
        reg [1:0] unused_fraction;
        {blend, unused_fraction} = {2'd0, top} + {1'd0, middle, 1'd0} + {2'd0, bottom} + 10'd2;
    endfunction

    always @(posedge clk) begin
        {out_valid, valid} <= {valid, in_valid};
        if (in_valid) begin
            {place, first, below} <= {next_place, in_first, in_pairs};
            above <= earlier[next_place];
        end
        if (valid) begin
            earlier[place] <= {above[31:16], below};
            out_first      <= first;
            out_pairs      <= {blend(above[47:40], above[31:24], below[31:24]),
                               blend(above[39:32], above[23:16], below[23:16]), above[15:0]};
        end
    end
endmodule
