// The sum of the last LENGTH inputs, two clocks late: a running total less what it was LENGTH
// clocks ago. The total may wrap and may start anywhere, so there is nothing to reset.
`default_nettype none

module moving_sum #(
    parameter       BITS   = 16,  // enough for the sum; extend the input to it
    parameter [4:0] LENGTH = 17
) (
    input  wire            clk,
    input  wire [BITS-1:0] in,
    output reg  [BITS-1:0] sum
);
    reg  [BITS-1:0] total = 0;
    wire [BITS-1:0] earlier;

    delay_line #(.BITS(BITS)) delay (.clk(clk), .length(LENGTH), .in(total), .out(earlier));

    always @(posedge clk) begin
        total <= total + in;
        sum   <= total - earlier;
    end
endmodule
