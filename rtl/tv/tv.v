// The TV output: scan-out on an interlaced raster, as monochrome composite video for an 8-bit DAC.
`default_nettype none

module tv #(
    parameter        CLOCK_HZ      = 25_125_000,
    parameter [17:0] SECOND_BUFFER = 32768
) (
    // As in scanout.v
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
    // The DAC
    output wire [ 7:0] code
);
    wire signed [11:0] x;
    wire signed [ 9:0] y;
    wire        [ 9:0] pattern_x;
    wire               ntsc, visible, sync, lower, field_end;
    tv_timing #(.CLOCK_HZ(CLOCK_HZ)) timing (
        .clk(clk), .reset(reset), .ntsc(ntsc), .x(x), .y(y), .pattern_x(pattern_x),
        .visible(visible), .sync(sync), .lower(lower), .field_end(field_end)
    );

    wire [23:0] video_rgb;
    wire        video_visible, video_sync, unused_vsync;
    scanout #(.PLANES(0), .COLOUR(0), .SECOND_BUFFER(SECOND_BUFFER)) scanout (
        .clk(clk), .reset(reset), .bus_write(bus_write), .bus_offset(bus_offset),
        .bus_wdata(bus_wdata), .bus_select(bus_select), .bus_ready(bus_ready),
        .bus_rdata(bus_rdata), .palette_select(palette_select), .palette_ready(palette_ready),
        .x(x), .y(y), .pattern_x(pattern_x), .pattern_y({y[7:0], 1'b0}), .visible(visible),
        .hsync(sync), .vsync(1'b0), .lower(lower), .frame_end(field_end), .ntsc(ntsc),
        .scan_read(scan_read), .scan_pair(scan_pair), .scan_data(scan_data),
        .front(front), .reading(reading), .video_rgb(video_rgb), .video_visible(video_visible),
        .video_hsync(video_sync), .video_vsync(unused_vsync)
    );

    tv_encoder encoder (
        .clk(clk), .ntsc(ntsc), .video_rgb(video_rgb), .video_visible(video_visible),
        .video_sync(video_sync), .code(code)
    );
endmodule
