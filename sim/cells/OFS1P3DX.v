// The ECP5's output register, which behaves as the input register does.
`default_nettype none

module OFS1P3DX (
    input  wire SCLK,
    input  wire SP,
    input  wire CD,
    input  wire D,
    output wire Q
);
    IFS1P3DX register (.SCLK(SCLK), .SP(SP), .CD(CD), .D(D), .Q(Q));
endmodule
