// The ECP5's input register. Its clear is asynchronous in silicon, and tied off in scanrig.
`default_nettype none

module IFS1P3DX (
    input  wire SCLK,
    input  wire SP,
    input  wire CD,
    input  wire D,
    output reg  Q
);
    initial Q = 0;
    always @(posedge SCLK) if (SP) Q <= D && !CD;
endmodule
