// The HUB75 loader and scanner, joined, with the panel's settings handed out.
`default_nettype none
`include "link_map.vh"

module hub75 (
    input  wire                               clk,
    input  wire                               run,
    input  wire [8*`PANEL_SETTINGS_BYTES-1:0] panel,
    input  wire [                        7:0] brightness,
    // The frame
    output wire                               scan_read,
    output wire [                       13:0] scan_word,
    input  wire [                       15:0] scan_data,
    output wire                               frame_end,
    // The panel
    output wire [                       12:0] pins,       // rows, latch, clock, colours
    output wire                               lit
);
    wire        line_valid, line_ready;
    wire [ 4:0] line_row, line_sweep;
    wire [ 7:0] line_column;
    wire [23:0] line_data;

    hub75_loader loader (
        .clk(clk), .run(run), .width(panel[`PANEL_WIDTH]), .height(panel[`PANEL_HEIGHT]),
        .scan(panel[`PANEL_SCAN]), .chain(panel[`PANEL_CHAIN]), .sweeps(panel[`PANEL_SWEEPS]),
        .scan_read(scan_read), .scan_word(scan_word), .scan_data(scan_data), .frame_end(frame_end),
        .line_valid(line_valid), .line_ready(line_ready), .line_row(line_row),
        .line_sweep(line_sweep), .line_column(line_column), .line_data(line_data)
    );

    hub75_scanner scanner (
        .clk(clk), .run(run), .chain(panel[`PANEL_CHAIN]), .sweeps(panel[`PANEL_SWEEPS]),
        .slot(panel[`PANEL_SLOT]), .blanking(panel[`PANEL_BLANKING]), .order(panel[`PANEL_ORDER]),
        .fm6126a(|(panel[`PANEL_OPTIONS] & `PANEL_OPTIONS_FM6126A)),
        .falling_clock(|(panel[`PANEL_OPTIONS] & `PANEL_OPTIONS_FALLING_CLOCK)),
        .brightness(brightness),
        .line_valid(line_valid), .line_ready(line_ready), .line_row(line_row),
        .line_sweep(line_sweep), .line_column(line_column), .line_data(line_data),
        .panel_rgb(pins[5:0]), .panel_clock(pins[6]), .panel_latch(pins[7]),
        .panel_row(pins[12:8]), .panel_lit(lit)
    );

    wire unused = &panel;
endmodule
