// The eight VGA pins.
`default_nettype none

module vga_port (
    input  wire        clk,
    input  wire [23:0] video_rgb,
    input  wire        video_hsync,
    input  wire        video_vsync,
    output wire [ 7:0] pads          // 2 bits each of red, green and blue; HSYNC#; VSYNC#
);
    wire [7:0] levels;
    vga_dither dither (
        .clk(clk), .video_rgb(video_rgb), .video_hsync(video_hsync), .video_vsync(video_vsync),
        .vga_rgb(levels[7:2]), .vga_hsync_n(levels[1]), .vga_vsync_n(levels[0])
    );
    pad_out #(.BITS(8)) outputs (.clk(clk), .value(levels), .pads(pads));
endmodule
