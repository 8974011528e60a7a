// The CRC-32 of Ethernet and zlib, a byte a clock, before its final inversion.
`default_nettype none

module crc32 (
    input  wire        clk,
    input  wire        clear,  // wins over `valid`
    input  wire        valid,
    input  wire [ 7:0] data,
    output reg  [31:0] remainder
);
    localparam [31:0] POLYNOMIAL = 32'hedb88320;

    function [31:0] divide_byte(input [31:0] dividend);
        integer n;
        begin
            divide_byte = dividend;
            for (n = 0; n < 8; n = n + 1)
                divide_byte = divide_byte >> 1 ^ (divide_byte[0] ? POLYNOMIAL : 0);
        end
    endfunction

    always @(posedge clk) begin
        if (clear) remainder <= 32'hffffffff;
        else if (valid) remainder <= divide_byte(remainder ^ {24'd0, data});
    end
endmodule
