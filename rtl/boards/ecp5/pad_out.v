// Outputs sent from the I/O cell's own register, so that they all change together.
// The attributes make nextpnr put it there, or fail.
`default_nettype none

module pad_out #(
    parameter BITS = 1
) (
    input  wire            clk,
    input  wire [BITS-1:0] value,
    output reg  [BITS-1:0] pads = 0  // a clock later
);
    (* syn_useioff, ioff_dir = "output" *)
    always @(posedge clk) pads <= value;
endmodule
