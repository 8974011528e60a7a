// The iCEBreaker's video profile. docs/icebreaker.md has the wiring.
`default_nettype none
`include "link_map.vh"

module icebreaker_video (
    input  wire       oscillator,   // 12 MHz
    input  wire       uart_rx,
    output wire       uart_tx,
    output wire       led_green_n,  // the heartbeat
    output wire [1:0] vga_red,
    output wire [1:0] vga_green,
    output wire [1:0] vga_blue,
    output wire       vga_hsync_n,
    output wire       vga_vsync_n
);
    wire clk, reset;
    icebreaker_clock clock (.oscillator(oscillator), .clk(clk), .reset(reset));

    wire [23:0] rgb;
    wire        heartbeat, unused_visible, hsync, vsync;
    video_rig #(
        .CLOCK_HZ(25_125_000), .BAUD(6_000_000), .BOARD(`IDENTITY_BOARD_ICEBREAKER),
        .STORE_BYTES(131072)
    ) rig (
        .clk(clk), .reset(reset), .uart_rx(uart_rx), .uart_tx(uart_tx), .heartbeat(heartbeat),
        .video_rgb(rgb), .video_visible(unused_visible), .video_hsync(hsync), .video_vsync(vsync)
    );

    assign led_green_n = !heartbeat;

    wire [7:0] vga;
    vga_dither dither (
        .clk(clk), .video_rgb(rgb), .video_hsync(hsync), .video_vsync(vsync),
        .vga_rgb(vga[7:2]), .vga_hsync_n(vga[1]), .vga_vsync_n(vga[0])
    );
    pad_out #(.BITS(8)) vga_pads (
        .clk(clk), .value(vga), .pads({vga_red, vga_green, vga_blue, vga_hsync_n, vga_vsync_n})
    );
endmodule
