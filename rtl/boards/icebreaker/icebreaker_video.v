// The iCEBreaker's video profile. docs/icebreaker.md has the wiring.
`default_nettype none
`include "link_map.vh"

module icebreaker_video (
    input  wire       oscillator,   // 12 MHz
    input  wire       uart_rx,
    output wire       uart_tx,
    output wire       led_green_n,  // the heartbeat
    output wire       sd_cs_n,
    output wire       sd_sck,
    output wire       sd_mosi,
    input  wire       sd_miso,
    input  wire       button_previous,
    input  wire       button_pause,
    input  wire       button_next,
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
    wire [ 2:0] sd_out, pressed;
    wire        sd_in;
    video_rig #(
        .CLOCK_HZ(25_125_000), .BAUD(6_000_000), .BOARD(`IDENTITY_BOARD_ICEBREAKER),
        .STORE_BYTES(131072)
    ) rig (
        .clk(clk), .reset(reset), .uart_rx(uart_rx), .uart_tx(uart_tx), .heartbeat(heartbeat),
        .video_rgb(rgb), .video_visible(unused_visible), .video_hsync(hsync), .video_vsync(vsync),
        .sd_cs_n(sd_out[2]), .sd_sck(sd_out[1]), .sd_mosi(sd_out[0]), .sd_miso(sd_in),
        .button(pressed)
    );

    assign led_green_n = !heartbeat;

    pad_out #(.BITS(3)) sd_pads (.clk(clk), .value(sd_out), .pads({sd_cs_n, sd_sck, sd_mosi}));
    pad_in #(.PULL_UP(1'b1)) miso_pad (.clk(clk), .pads(sd_miso), .value(sd_in));
    pad_in #(.BITS(3)) button_pads (
        .clk(clk), .pads({button_next, button_pause, button_previous}), .value(pressed)
    );

    wire [7:0] vga;
    vga_dither dither (
        .clk(clk), .video_rgb(rgb), .video_hsync(hsync), .video_vsync(vsync),
        .vga_rgb(vga[7:2]), .vga_hsync_n(vga[1]), .vga_vsync_n(vga[0])
    );
    pad_out #(.BITS(8)) vga_pads (
        .clk(clk), .value(vga), .pads({vga_red, vga_green, vga_blue, vga_hsync_n, vga_vsync_n})
    );
endmodule

// SB_IO's pad is an inout, which Verilator does not count as reading the pin.
`ifdef VERILATOR
`verilator_config
lint_off -rule UNUSEDSIGNAL -file "*/ice40/pad_in.v"
`verilog
`endif
