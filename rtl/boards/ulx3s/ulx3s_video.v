// The ULX3S's video profile. docs/ulx3s.md has the wiring.
`default_nettype none
`include "link_map.vh"

module ulx3s_video (
    input  wire       oscillator,   // 25 MHz
    input  wire       uart_rx,
    output wire       uart_tx,
    output wire       wifi_enable,
    output wire       wifi_gpio0,
    output wire       led_heartbeat,
    output wire       sd_cs_n,
    output wire       sd_sck,
    output wire       sd_mosi,
    input  wire       sd_miso,
    output wire       sd_d1,
    output wire       sd_d2,
    input  wire       button_previous,
    input  wire       button_pause,
    input  wire       button_next,
    output wire [1:0] vga_red,
    output wire [1:0] vga_green,
    output wire [1:0] vga_blue,
    output wire       vga_hsync_n,
    output wire       vga_vsync_n,
    output wire [3:0] dvi           // blue, green, red, clock: the + ball of each pair
);
    // The ESP32 shares the card's lines, so it is held in reset. Were it to run and see GPIO0 low,
    // its stock firmware would replace this bitstream.
    assign wifi_enable = 0;
    assign wifi_gpio0  = 1;

    wire clk, fast_clk, reset;
    ulx3s_clock clock (.oscillator(oscillator), .clk(clk), .fast_clk(fast_clk), .reset(reset));

    wire [23:0] rgb;
    wire        visible, hsync, vsync;
    wire [ 2:0] sd_out, pressed;
    wire        sd_in;
    video_rig #(
        .CLOCK_HZ(25_000_000), .BAUD(3_000_000), .BOARD(`IDENTITY_BOARD_ULX3S),
        .BOARD_FEATURES(`IDENTITY_FEATURES_DVI), .STORE_BYTES(393216)
    ) rig (
        .clk(clk), .reset(reset), .uart_rx(uart_rx), .uart_tx(uart_tx), .heartbeat(led_heartbeat),
        .video_rgb(rgb), .video_visible(visible), .video_hsync(hsync), .video_vsync(vsync),
        .sd_cs_n(sd_out[2]), .sd_sck(sd_out[1]), .sd_mosi(sd_out[0]), .sd_miso(sd_in),
        .button(pressed)
    );

    assign {sd_d1, sd_d2} = 2'b11;
    pad_out #(.BITS(3)) sd_pads (.clk(clk), .value(sd_out), .pads({sd_cs_n, sd_sck, sd_mosi}));
    pad_in miso_pad (.clk(clk), .pads(sd_miso), .value(sd_in));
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

    wire [3:0] fast_first, fast_second;
    dvi encoder (
        .clk(clk), .fast_clk(fast_clk), .reset(reset), .video_rgb(rgb), .video_visible(visible),
        .video_hsync(hsync), .video_vsync(vsync), .fast_first(fast_first), .fast_second(fast_second)
    );

    genvar n;
    generate
        for (n = 0; n < 4; n = n + 1) begin : lane
            pad_ddr io (.clk(fast_clk), .first(fast_first[n]), .second(fast_second[n]), .pad(dvi[n]));
        end
    endgenerate
endmodule
