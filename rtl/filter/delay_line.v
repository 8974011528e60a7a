// A delay of 2 to 31 clocks in a block RAM, which is cheaper than a chain of registers.
`default_nettype none

module delay_line #(
    parameter BITS = 16
) (
    input  wire            clk,
    input  wire [     4:0] length,
    input  wire [BITS-1:0] in,
    output reg  [BITS-1:0] out
);
    (* no_rw_check *) reg [BITS-1:0] ring[0:31];
    reg [4:0] read_at = 0;

    wire [4:0] write_at = read_at + length - 5'd1;

    always @(posedge clk) begin
        read_at        <= read_at + 1;
        ring[write_at] <= in;
        out            <= ring[read_at];
    end
endmodule
