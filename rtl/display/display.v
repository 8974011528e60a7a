// Scan-out: from the frame store or a test pattern to 24-bit video at 640x480. See docs/display.md.
`default_nettype none
`include "link_map.vh"

module display (
    input  wire        clk,
    input  wire        reset,
    // The bus, with two devices
    input  wire        bus_write,
    input  wire [ 9:0] bus_offset,
    input  wire [ 7:0] bus_wdata,
    input  wire        display_select,
    output wire        display_ready,
    output wire [ 7:0] display_rdata,
    input  wire        palette_select,
    output wire        palette_ready,
    // The frame store
    output wire        scan_read,
    output wire [17:0] scan_pair,
    input  wire [15:0] scan_data,
    // The camera
    input  wire [17:0] camera_base,     // of the buffer to show; may change only at `frame_end`
    output wire        frame_end,
    // The video
    output wire [23:0] video_rgb,
    output wire        video_visible,
    output wire        video_hsync,
    output wire        video_vsync
);
    wire signed [10:0] x;
    wire signed [ 9:0] y;
    wire               hsync, vsync;
    vga_timing timing (
        .clk(clk), .reset(reset), .x(x), .y(y), .hsync(hsync), .vsync(vsync), .frame_end(frame_end)
    );

    wire [8*`DISPLAY_SETTINGS_BYTES-1:0] wanted, settings;
    wire [  `DISPLAY_SETTINGS_BYTES-1:0] written;
    reg  [  8*`DISPLAY_STATUS_BYTES-1:0] status;
    wire                                 pending;
    register_file #(
        .SETTINGS_BYTES(`DISPLAY_SETTINGS_BYTES), .STATUS_BYTES(`DISPLAY_STATUS_BYTES),
        .DEFAULTS(`DISPLAY_DEFAULTS)
    ) registers (
        .clk(clk), .reset(reset), .bus_select(display_select), .bus_write(bus_write),
        .bus_offset(bus_offset[7:0]), .bus_wdata(bus_wdata), .bus_ready(display_ready),
        .bus_rdata(display_rdata), .settings(wanted), .written(written), .status(status)
    );
    frame_latch #(.BITS(8 * `DISPLAY_SETTINGS_BYTES), .DEFAULTS(`DISPLAY_DEFAULTS)) latch (
        .clk(clk), .reset(reset), .wanted(wanted), .apply(written[`DISPLAY_APPLY_AT]),
        .frame_end(frame_end), .pending(pending), .in_force(settings)
    );

    wire [2:0] mode   = settings[`DISPLAY_MODE];
    wire       camera = mode == `DISPLAY_MODE_CAMERA;
    wire       scaled = mode == `DISPLAY_MODE_INDEXED || camera;
    wire       planar = mode == `DISPLAY_MODE_MONO || mode == `DISPLAY_MODE_BLOCKS;
    wire       unused = &{settings, written};

    always @* begin
        status                   = 0;
        status[`DISPLAY_PENDING] = pending;
        status[`DISPLAY_SHOWING] = mode;
    end

    wire [23:0] pattern_rgb;
    test_pattern pattern (.clk(clk), .mode(mode), .x(x[9:0]), .y(y[8:0]), .rgb(pattern_rgb));

    wire        plane_read;
    wire [17:0] plane_pair;
    wire [ 5:0] plane_levels;
    plane_reader planes (
        .clk(clk), .mono(mode == `DISPLAY_MODE_MONO), .x(x), .y(y), .scan_read(plane_read),
        .scan_pair(plane_pair), .scan_data(scan_data), .levels(plane_levels)
    );

    wire        scaled_read, in_picture;
    wire [17:0] scaled_pair;
    wire [ 7:0] index;
    scaled_reader scaler (
        .clk(clk), .base(settings[`DISPLAY_BASE] + (camera ? camera_base : 18'd0)),
        .stride(settings[`DISPLAY_STRIDE]), .x_step(settings[`DISPLAY_X_STEP]),
        .y_step(settings[`DISPLAY_Y_STEP]), .border(settings[`DISPLAY_BORDER]), .x(x), .y(y),
        .scan_read(scaled_read), .scan_pair(scaled_pair), .scan_data(scan_data), .pixel(index),
        .in_picture(in_picture)
    );

    assign scan_read = scaled ? scaled_read : planar && plane_read;
    assign scan_pair = scaled ? scaled_pair : plane_pair;

    wire [23:0] palette_rgb;
    palette palette (
        .clk(clk), .bus_select(palette_select), .bus_write(bus_write), .bus_offset(bus_offset),
        .bus_wdata(bus_wdata), .bus_ready(palette_ready), .index(index), .rgb(palette_rgb)
    );

    pixel_mixer mixer (
        .clk(clk), .mode(mode),
        .raster_visible(x >= 0 && y >= 0), .raster_hsync(hsync), .raster_vsync(vsync),
        .pattern_rgb(pattern_rgb), .plane_levels(plane_levels), .palette_rgb(palette_rgb),
        .palette_shown(in_picture),
        .video_rgb(video_rgb), .video_visible(video_visible), .video_hsync(video_hsync),
        .video_vsync(video_vsync)
    );
endmodule
