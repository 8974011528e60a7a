// The video profile, less its pins and clocks: the same on every board.
`default_nettype none
`include "link_map.vh"

module video_rig #(
    parameter        CLOCK_HZ       = 25_125_000,
    parameter        BAUD           = 6_000_000,
    parameter [ 7:0] BOARD          = `IDENTITY_BOARD_ICEBREAKER,
    parameter [15:0] BOARD_FEATURES = 0,  // what the top adds
    parameter        STORE_BYTES    = 131072
) (
    input  wire        clk,
    input  wire        reset,
    input  wire        uart_rx,
    output wire        uart_tx,
    output wire        heartbeat,
    // The monitor
    output wire [23:0] video_rgb,
    output wire        video_visible,
    output wire        video_hsync,
    output wire        video_vsync,
    // The card and the buttons, each through one I/O register
    output wire        sd_cs_n,
    output wire        sd_sck,
    output wire        sd_mosi,
    input  wire        sd_miso,
    input  wire [ 2:0] button          // next, pause, previous
);
    localparam [15:0] FEATURES = BOARD_FEATURES | `IDENTITY_FEATURES_VGA | `IDENTITY_FEATURES_CARD |
                                 `IDENTITY_FEATURES_BUTTONS;
    localparam [15:0] DEVICES = 1 << `STORE_DEVICE | 1 << `DISPLAY_DEVICE | 1 << `PALETTE_DEVICE |
                                1 << `CARD_DEVICE | 1 << `CARD_DATA_DEVICE | 1 << `BUTTONS_DEVICE;

    wire         tick, bus_write;
    wire [ 19:0] bus_offset;
    wire [  7:0] bus_wdata;
    wire [ 15:1] select, ready;
    wire [127:8] rdata;
    control #(
        .CLOCK_HZ(CLOCK_HZ), .BAUD(BAUD), .BOARD(BOARD), .PROFILE(`IDENTITY_PROFILE_VIDEO),
        .FEATURES(FEATURES), .STORE_BYTES(STORE_BYTES), .DEVICES(DEVICES)
    ) control (
        .clk(clk), .reset(reset), .uart_rx(uart_rx), .uart_tx(uart_tx), .tick(tick),
        .heartbeat(heartbeat), .bus_write(bus_write), .bus_offset(bus_offset),
        .bus_wdata(bus_wdata), .device_select(select), .device_ready(ready), .device_rdata(rdata)
    );

    genvar n;
    generate
        for (n = 1; n < 16; n = n + 1) begin : device
            if (!DEVICES[n]) assign {ready[n], rdata[8*n+:8]} = 0;
        end
    endgenerate
    assign rdata[8*`PALETTE_DEVICE+:8] = 0;

    wire        scan_read, capture_ready, frame_end;
    wire [17:0] scan_pair;
    wire [15:0] scan_data;
    frame_store #(.BYTES(STORE_BYTES)) store (
        .clk(clk), .reset(reset),
        .scan_read(scan_read), .scan_pair(scan_pair), .scan_data(scan_data),
        .capture_valid(1'b0), .capture_ready(capture_ready), .capture_pair(18'd0),
        .capture_data(16'd0),
        .bus_select(select[`STORE_DEVICE]), .bus_write(bus_write), .bus_offset(bus_offset[18:0]),
        .bus_wdata(bus_wdata), .bus_ready(ready[`STORE_DEVICE]),
        .bus_rdata(rdata[8*`STORE_DEVICE+:8])
    );

    display display (
        .clk(clk), .reset(reset),
        .bus_write(bus_write), .bus_offset(bus_offset[9:0]), .bus_wdata(bus_wdata),
        .display_select(select[`DISPLAY_DEVICE]), .display_ready(ready[`DISPLAY_DEVICE]),
        .display_rdata(rdata[8*`DISPLAY_DEVICE+:8]),
        .palette_select(select[`PALETTE_DEVICE]), .palette_ready(ready[`PALETTE_DEVICE]),
        .scan_read(scan_read), .scan_pair(scan_pair), .scan_data(scan_data),
        .camera_base(18'd0), .frame_end(frame_end),
        .video_rgb(video_rgb), .video_visible(video_visible), .video_hsync(video_hsync),
        .video_vsync(video_vsync)
    );

    card #(.CLOCK_HZ(CLOCK_HZ)) card (
        .clk(clk), .reset(reset), .tick(tick),
        .bus_write(bus_write), .bus_offset(bus_offset[7:0]), .bus_wdata(bus_wdata),
        .card_select(select[`CARD_DEVICE]), .card_ready(ready[`CARD_DEVICE]),
        .card_rdata(rdata[8*`CARD_DEVICE+:8]),
        .data_select(select[`CARD_DATA_DEVICE]), .data_ready(ready[`CARD_DATA_DEVICE]),
        .data_rdata(rdata[8*`CARD_DATA_DEVICE+:8]),
        .sd_cs_n(sd_cs_n), .sd_sck(sd_sck), .sd_mosi(sd_mosi), .sd_miso(sd_miso)
    );

    buttons buttons (
        .clk(clk), .reset(reset), .tick(tick), .button(button),
        .bus_select(select[`BUTTONS_DEVICE]), .bus_offset(bus_offset[7:0]),
        .bus_ready(ready[`BUTTONS_DEVICE]), .bus_rdata(rdata[8*`BUTTONS_DEVICE+:8])
    );

    wire unused = &{select, bus_offset[19], capture_ready, frame_end};
endmodule
