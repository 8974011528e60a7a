// The sign, less its scanner: registers, memory, calendar, player and painter.
`default_nettype none
`include "link_map.vh"

module sign #(
    parameter COLUMN_BOARD = 0
) (
    input  wire                               clk,
    input  wire                               reset,
    input  wire                               tick,
    // The bus, by device number
    input  wire                               bus_write,
    input  wire [                       19:0] bus_offset,
    input  wire [                        7:0] bus_wdata,
    input  wire [                       15:1] select,
    output reg  [                       15:1] ready,
    output reg  [                      127:8] rdata,
    // The scanner
    output wire                               run,
    output reg  [8*`PANEL_SETTINGS_BYTES-1:0] panel,
    output wire [                        7:0] brightness,
    input  wire                               scan_read,
    input  wire [                       13:0] scan_word,
    output wire [                       15:0] scan_data,
    input  wire                               frame_end
);
    wire       sign_ready, panel_ready, calendar_ready, memory_bus_ready;
    wire [7:0] sign_rdata, panel_rdata, calendar_rdata, memory_bus_rdata;
    always @* begin
        {ready, rdata} = 0;
        {ready[`SIGN_DEVICE], rdata[8*`SIGN_DEVICE+:8]}         = {sign_ready, sign_rdata};
        {ready[`PANEL_DEVICE], rdata[8*`PANEL_DEVICE+:8]}       = {panel_ready, panel_rdata};
        {ready[`CALENDAR_DEVICE], rdata[8*`CALENDAR_DEVICE+:8]} = {calendar_ready, calendar_rdata};
        {ready[`STORE_DEVICE], rdata[8*`STORE_DEVICE+:8]} =
            {memory_bus_ready, memory_bus_rdata};
        {ready[`PLAYLIST_DEVICE], rdata[8*`PLAYLIST_DEVICE+:8]} =
            {memory_bus_ready, memory_bus_rdata};
    end

    wire [8*`SIGN_SETTINGS_BYTES-1:0] settings;
    wire [  `SIGN_SETTINGS_BYTES-1:0] written;
    wire [                       2:0] motion;
    wire                              playing, showing;
    register_file #(
        .SETTINGS_BYTES(`SIGN_SETTINGS_BYTES), .STATUS_BYTES(`SIGN_STATUS_BYTES),
        .DEFAULTS(`SIGN_DEFAULTS)
    ) sign_registers (
        .clk(clk), .reset(reset), .bus_select(select[`SIGN_DEVICE]), .bus_write(bus_write),
        .bus_offset(bus_offset[7:0]), .bus_wdata(bus_wdata), .bus_ready(sign_ready),
        .bus_rdata(sign_rdata), .settings(settings), .written(written),
        .status({5'd0, motion, 7'd0, playing, brightness})
    );
    assign brightness = settings[`SIGN_BRIGHTNESS];
    assign run        = showing && !reset;

    wire [8*`PANEL_SETTINGS_BYTES-1:0] wanted;
    wire [  `PANEL_SETTINGS_BYTES-1:0] panel_written;
    register_file #(
        .SETTINGS_BYTES(`PANEL_SETTINGS_BYTES), .STATUS_BYTES(`PANEL_STATUS_BYTES),
        .DEFAULTS(`PANEL_DEFAULTS)
    ) panel_registers (
        .clk(clk), .reset(reset), .bus_select(select[`PANEL_DEVICE]), .bus_write(bus_write),
        .bus_offset(bus_offset[7:0]), .bus_wdata(bus_wdata), .bus_ready(panel_ready),
        .bus_rdata(panel_rdata), .settings(wanted), .written(panel_written), .status(panel)
    );
    always @* begin
        panel = COLUMN_BOARD ? 0 : wanted;
        panel[`PANEL_OPTIONS] = wanted[`PANEL_OPTIONS];
        if (COLUMN_BOARD) {panel[`PANEL_WIDTH], panel[`PANEL_HEIGHT]} = {8'd195, 7'd32};
    end

    wire [8*`CALENDAR_SETTINGS_BYTES-1:0] date;
    wire [  `CALENDAR_SETTINGS_BYTES-1:0] date_written;
    wire [                          55:0] now;
    wire                                  time_known, paint_busy;
    register_file #(
        .SETTINGS_BYTES(`CALENDAR_SETTINGS_BYTES), .STATUS_BYTES(`CALENDAR_STATUS_BYTES),
        .DEFAULTS(0)
    ) calendar_registers (
        .clk(clk), .reset(reset), .bus_select(select[`CALENDAR_DEVICE]), .bus_write(bus_write),
        .bus_offset(bus_offset[7:0]), .bus_wdata(bus_wdata), .bus_ready(calendar_ready),
        .bus_rdata(calendar_rdata), .settings(date), .written(date_written),
        .status({7'd0, time_known, now})
    );
    sign_calendar calendar (
        .clk(clk), .reset(reset), .tick(tick), .hold(paint_busy),
        .load(date_written[`CALENDAR_SET_AT]), .new_hundredths(date[`CALENDAR_NEW_HUNDREDTHS]),
        .new_time(date[`CALENDAR_NEW_TIME]), .now(now), .known(time_known)
    );

    // The player and the painter take turns at one port.
    wire        player_valid, painter_valid, painter_write, memory_ready, swap_frames;
    wire [14:0] player_word, painter_word;
    wire [15:0] painter_wdata;
    sign_memory memory (
        .clk(clk), .reset(reset), .swap_playlists(written[`SIGN_PLAY_AT]),
        .swap_frames(swap_frames), .rdata(scan_data), .scan_read(scan_read), .scan_word(scan_word),
        .player_valid(player_valid || painter_valid), .player_write(painter_write),
        .player_word(paint_busy ? painter_word : player_word), .player_wdata(painter_wdata),
        .player_ready(memory_ready),
        .store_select(select[`STORE_DEVICE]), .playlist_select(select[`PLAYLIST_DEVICE]),
        .bus_write(bus_write), .bus_offset(bus_offset), .bus_wdata(bus_wdata),
        .bus_ready(memory_bus_ready), .bus_rdata(memory_bus_rdata)
    );

    wire        paint_start, paint_cancel;
    wire [14:0] items;
    wire [15:0] left;
    wire [ 7:0] top, level;
    wire [10:0] age;
    sign_player player (
        .clk(clk), .reset(reset), .play(written[`SIGN_PLAY_AT]), .rescan(|panel_written),
        .stop(select[`STORE_DEVICE] && bus_write), .time_known(time_known), .playing(playing),
        .memory_valid(player_valid), .memory_word(player_word), .memory_ready(memory_ready),
        .memory_rdata(scan_data),
        .paint_start(paint_start), .paint_cancel(paint_cancel), .paint_busy(paint_busy),
        .items(items), .motion(motion), .left(left), .top(top), .level(level), .age(age),
        .frame_end(frame_end), .swap_frames(swap_frames), .showing(showing)
    );

    sign_painter painter (
        .clk(clk), .start(paint_start), .cancel(paint_cancel), .busy(paint_busy),
        .width(panel[`PANEL_WIDTH]), .height(panel[`PANEL_HEIGHT]),
        .mirror_x(|(panel[`PANEL_OPTIONS] & `PANEL_OPTIONS_MIRROR_X)),
        .mirror_y(|(panel[`PANEL_OPTIONS] & `PANEL_OPTIONS_MIRROR_Y)),
        .items(items), .motion(motion), .left(left), .top(top), .level(level), .age(age), .now(now),
        .memory_valid(painter_valid), .memory_write(painter_write), .memory_word(painter_word),
        .memory_wdata(painter_wdata), .memory_ready(memory_ready), .memory_rdata(scan_data)
    );

    wire unused = &{select, settings, written, date, date_written};
endmodule
