// Brings 24-bit video down to the six VGA pins with a 4x4 ordered dither.
// The levels that the pins can show exactly (0, 85, 170, 255) come through unchanged.
`default_nettype none

module vga_dither (
    input  wire        clk,
    input  wire [23:0] video_rgb,
    input  wire        video_hsync,
    input  wire        video_vsync,
    output reg  [ 5:0] vga_rgb,      // a clock later, as are the syncs
    output reg         vga_hsync_n,
    output reg         vga_vsync_n
);
    reg [1:0] x, y;

    wire [7:0] threshold = {x[0] ^ y[0], y[0], x[1] ^ y[1], y[1], 4'd8};

    function [1:0] level(input [7:0] value, input [7:0] offset);
        reg [7:0] unused_fraction;
        {level, unused_fraction} = {2'd0, value} + {1'd0, value, 1'd0} + {2'd0, offset};
    endfunction

    always @(posedge clk) begin
        x <= video_hsync ? 0 : x + 1;
        if (video_hsync && vga_hsync_n) y <= y + 1;
        if (video_vsync) y <= 0;

        vga_rgb <= {level(video_rgb[23:16], threshold), level(video_rgb[15:8], threshold),
                    level(video_rgb[7:0], threshold)};
        {vga_hsync_n, vga_vsync_n} <= ~{video_hsync, video_vsync};
    end
endmodule
