// Fetches the next pair of rows while the scanner shows the last, and keeps of each colour the four
// bits of light that this sweep shows: 11, 10, one of the middle bits, and one of the low bits.
`default_nettype none

module hub75_loader (
    input  wire        clk,
    input  wire        run,          // low: back to the start of a frame
    input  wire [ 7:0] width,
    input  wire [ 6:0] height,
    input  wire [ 5:0] scan,
    input  wire [ 7:0] chain,
    input  wire [ 2:0] sweeps,
    // The frame
    output wire        scan_read,
    output wire [13:0] scan_word,
    input  wire [15:0] scan_data,    // three clocks later
    output wire        frame_end,
    // The line that is ready
    output reg         line_valid,
    input  wire        line_ready,
    output reg  [ 4:0] line_row,
    output reg  [ 4:0] line_sweep,
    // The line that was taken last
    input  wire [ 7:0] line_column,  // from 1
    output reg  [23:0] line_data     // a clock later: upper red in the top four bits
);
    // The side being written is never the side being read.
    (* no_rw_check *) reg [23:0] lines[0:511];

    reg        side;
    reg [ 2:0] phase;      // eight clocks a column: four words, and six levels
    reg [ 7:0] column, x;
    reg [ 5:0] tier;       // the top row of this panel of a stack
    reg [ 7:0] high_byte;
    reg [ 3:0] middle_bit;
    reg [23:0] gathered;

    wire [5:0] y          = tier | {1'b0, line_row} | (phase[2] ? scan : 6'd0);
    wire       last_row   = {1'b0, line_row} == scan - 6'd1;
    wire       last_sweep = &(line_sweep | 5'h1f << sweeps);
    wire       taken      = line_valid && line_ready;

    assign scan_read = run && !line_valid && column != chain && !phase[0];
    assign scan_word = {height > 32 ? {x[6:0], y} : {x, y[4:0]}, phase[1]};
    assign frame_end = run && taken && last_row && last_sweep;

    wire [11:0] light;
    sign_gamma gamma (.clk(clk), .level(phase[0] ? scan_data[7:0] : high_byte), .light(light));

    always @(posedge clk) begin
        high_byte  <= scan_data[15:8];
        middle_bit <= line_sweep[0] ? 9 : line_sweep[1] ? 8 : line_sweep[2] ? 7 :
                      line_sweep[3] ? 6 : 5;
        line_data  <= lines[{!side, line_column}];

        // A column's last level arrives three clocks into the next column.
        if (phase[1:0] != 3)
            gathered <= {gathered[19:0], light[{1'b0, line_sweep[2:0]}], light[middle_bit],
                         light[10], light[11]};
        if (phase == 3) lines[{side, column}] <= gathered;

        if (!line_valid) phase <= phase + 1;
        if (phase == 7) begin
            column     <= column + 1;
            x          <= x + 8'd1 == width ? 8'd0 : x + 1;
            line_valid <= column == chain;
            if (x + 8'd1 == width) tier <= tier + {scan[4:0], 1'b0};
        end
        if (taken) begin
            side     <= !side;
            line_row <= last_row ? 0 : line_row + 1;
            if (last_row) line_sweep <= last_sweep ? 0 : line_sweep + 1;
        end
        if (taken || !run) {line_valid, phase, column, x, tier} <= 0;
        if (!run) {side, line_row, line_sweep} <= 0;
    end
endmodule
