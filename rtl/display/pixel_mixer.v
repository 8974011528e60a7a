// Picks the source that the mode names, blanks it outside the picture, and delays the syncs to
// match.
`default_nettype none
`include "link_map.vh"

module pixel_mixer (
    input  wire        clk,
    input  wire [ 2:0] mode,
    // The raster
    input  wire        raster_visible,
    input  wire        raster_hsync,
    input  wire        raster_vsync,
    // The sources, a clock behind the raster
    input  wire [23:0] pattern_rgb,
    input  wire [ 5:0] plane_levels,
    input  wire [23:0] palette_rgb,
    input  wire        palette_shown,
    // The video, two clocks behind the raster
    output reg  [23:0] video_rgb,
    output reg         video_visible,
    output reg         video_hsync,
    output reg         video_vsync
);
    reg visible, hsync, vsync;

    always @(posedge clk) begin
        {visible, hsync, vsync}                   <= {raster_visible, raster_hsync, raster_vsync};
        {video_visible, video_hsync, video_vsync} <= {visible, hsync, vsync};

        case (mode)
            `DISPLAY_MODE_MONO, `DISPLAY_MODE_BLOCKS:
            video_rgb <= {{4{plane_levels[5:4]}}, {4{plane_levels[3:2]}}, {4{plane_levels[1:0]}}};
            `DISPLAY_MODE_INDEXED, `DISPLAY_MODE_CAMERA:
            video_rgb <= palette_shown ? palette_rgb : 0;
            default: video_rgb <= pattern_rgb;
        endcase
        if (!visible) video_rgb <= 0;
    end
endmodule
