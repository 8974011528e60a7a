// Drives the 32x195 red and green board: three blocks that light the same one of their 65 columns.
// A column has 6400 clocks. The first 240 are dark, while its number and 24 latches change.
// An LED is on unless its level is 0. A frame has only one other level, which sets the time lit.
`default_nettype none

module column_scanner (
    input  wire        clk,
    input  wire        run,
    input  wire [ 7:0] brightness,
    // The frame
    output wire        scan_read,
    output wire [13:0] scan_word,
    input  wire [15:0] scan_data,         // three clocks later
    output wire        frame_end,
    // The board
    output reg  [ 7:0] board_data = 0,    // the top LED of eight is bit 0
    output reg  [ 2:0] board_latch = 0,   // red from the top down, then green
    output reg  [ 1:0] board_block = 0,
    output reg         board_strobe = 0,
    output reg  [ 6:0] board_column = 0,
    output reg         board_lit = 0
);
    localparam [12:0] COLUMN_CLOCKS = 6400, DARK_CLOCKS = 240;
    localparam [ 7:0] BLOCK_COLUMNS = 65, TRANSFER_CLOCKS = 192;

    reg [12:0] count, light_left = 0;
    reg [ 6:0] column;
    reg [ 7:0] red, green, next_green, level;
    reg [12:0] length;

    // Each of the 96 pixels has two clocks, and passes three places in turn.
    wire       early    = count < DARK_CLOCKS;
    wire [7:0] asking   = count[7:0] - 8'd14;
    wire [7:0] arriving = count[7:0] - 8'd16;
    wire [7:0] writing  = count[7:0] - 8'd32;
    wire       last     = count == COLUMN_CLOCKS - 1;
    wire [7:0] x        = {1'b0, column} + {asking[7:6], 4'd0, asking[7:6]};  // 65 a block

    assign scan_read = run && early && asking < TRANSFER_CLOCKS && !count[0];
    assign scan_word = {x, asking[5:1], 1'b0};
    assign frame_end = run && last && {1'b0, column} == BLOCK_COLUMNS - 1;

    wire [11:0] light;
    sign_gamma gamma (.clk(clk), .level(level), .light(light));

    wire [ 8:0] gain    = {1'b0, brightness} + {8'd0, brightness[7]};  // 255 counts as 256
    wire [20:0] product = length * gain;

    always @(posedge clk) begin
        count     <= last ? 0 : count + 1;
        length    <= {1'b0, light} + {2'd0, light[11:1]};
        board_lit <= light_left != 0;
        if (last) column <= frame_end ? 0 : column + 1;
        if (light_left != 0) light_left <= light_left - 1;
        if (count == DARK_CLOCKS - 1) light_left <= product[20:8];
        if (count == 8) {board_column, level} <= {column, 8'd0};

        if (early && arriving < TRANSFER_CLOCKS && count[0]) begin
            red   <= {scan_data[7:0] != 0, red[7:1]};
            green <= {scan_data[15:8] != 0, green[7:1]};
            level <= level | scan_data[7:0] | scan_data[15:8];
        end

        board_strobe <= 0;
        if (run && early && writing < TRANSFER_CLOCKS) begin
            board_strobe <= count[2] != count[1];  // with two clocks of set-up and of hold
            board_latch  <= {writing[3], writing[5:4]};
            board_block  <= writing[7:6];
            if (count[2:0] == 0) {board_data, next_green} <= {count[3] ? next_green : red, green};
        end

        if (!run) {count, column, light_left, board_lit} <= 0;
    end

    wire unused = &{product[7:0], asking[0]};
endmodule
