// The monitor: scan-out on VGA's raster.
`default_nettype none

module display #(
    parameter        COLOUR        = 1,
    parameter [17:0] SECOND_BUFFER = 32768
) (
    // All as in scanout.v
    input  wire        clk,
    input  wire        reset,
    input  wire        bus_write,
    input  wire [ 9:0] bus_offset,
    input  wire [ 7:0] bus_wdata,
    input  wire        bus_select,
    output wire        bus_ready,
    output wire [ 7:0] bus_rdata,
    input  wire        palette_select,
    output wire        palette_ready,
    output wire        scan_read,
    output wire [17:0] scan_pair,
    input  wire [15:0] scan_data,
    input  wire        front,
    output wire [ 1:0] reading,
    output wire [23:0] video_rgb,
    output wire        video_visible,
    output wire        video_hsync,
    output wire        video_vsync
);
    wire signed [10:0] x;
    wire signed [ 9:0] y;
    wire               hsync, vsync, frame_end, unused_ntsc;
    vga_timing timing (
        .clk(clk), .reset(reset), .x(x), .y(y), .hsync(hsync), .vsync(vsync), .frame_end(frame_end)
    );

    scanout #(.PLANES(1), .COLOUR(COLOUR), .SECOND_BUFFER(SECOND_BUFFER)) scanout (
        .clk(clk), .reset(reset), .bus_write(bus_write), .bus_offset(bus_offset),
        .bus_wdata(bus_wdata), .bus_select(bus_select), .bus_ready(bus_ready),
        .bus_rdata(bus_rdata), .palette_select(palette_select), .palette_ready(palette_ready),
        .x({x[10], x}), .y(y), .pattern_x(x[9:0]), .pattern_y(y[8:0]), .visible(x >= 0 && y >= 0),
        .hsync(hsync), .vsync(vsync), .lower(1'b0), .frame_end(frame_end), .ntsc(unused_ntsc),
        .scan_read(scan_read), .scan_pair(scan_pair), .scan_data(scan_data),
        .front(front), .reading(reading), .video_rgb(video_rgb), .video_visible(video_visible),
        .video_hsync(video_hsync), .video_vsync(video_vsync)
    );
endmodule
