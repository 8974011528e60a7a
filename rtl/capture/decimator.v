// On request, halves the pixel rate, after filtering out what the lower rate cannot hold.
`default_nettype none

module decimator (
    input  wire               clk,
    input  wire               halve,
    input  wire               in_valid,
    input  wire               in_first,
    input  wire signed [11:0] in_value,
    output reg                out_valid,  // a clock later
    output reg                out_first,  // when halving, three pixels later: the filter's middle
    output wire signed [11:0] out_value
);
    reg        [ 2:0] firsts;
    reg               kept;
    reg signed [11:0] plain;

    wire signed [11:0] filtered;
    halfband filter (.clk(clk), .valid(in_valid), .in(in_value), .out(filtered));

    wire keeps = firsts[2] || !kept;

    assign out_value = halve ? filtered : plain;

    always @(posedge clk) begin
        out_valid <= in_valid && (keeps || !halve);
        if (in_valid) begin
            {firsts, kept, plain} <= {firsts[1:0], in_first, keeps, in_value};
            out_first <= halve ? firsts[2] : in_first;
        end
    end
endmodule
