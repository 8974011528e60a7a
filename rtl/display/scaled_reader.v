// Scans out a picture of one byte a pixel, enlarged by repeating pixels and rows.
`default_nettype none

module scaled_reader (
    input  wire               clk,
    input  wire        [17:0] base,       // the settings, as in docs/registers.md
    input  wire        [ 9:0] stride,
    input  wire        [ 8:0] x_step,
    input  wire        [ 8:0] y_step,
    input  wire        [ 7:0] border,
    input  wire signed [10:0] x,
    input  wire signed [ 9:0] y,
    output reg                scan_read,
    output reg         [17:0] scan_pair,
    input  wire        [15:0] scan_data,
    output reg         [ 7:0] pixel,      // for this very x
    output reg                in_picture  // this line is not border
);
    localparam LEAD = 5;  // clocks from deciding to read to `pixel`

    reg [17:0] row;
    reg [ 7:0] row_fraction;
    reg [ 8:0] column;    // 256ths of a pixel into the pair
    reg        fetching;
    reg [ 2:0] arriving;  // these two follow a read through the frame store
    reg [ 2:0] odd;
    reg [15:0] held;

    wire [ 9:0] next_column = {1'b0, column} + {1'b0, x_step};
    wire [ 8:0] next_row    = {1'b0, row_fraction} + y_step;
    wire [15:0] pair        = arriving[2] ? scan_data : held;

    always @(posedge clk) begin
        if (x == -LEAD - 1) begin
            if (y == {2'd0, border}) in_picture <= 1;
            if (y + {2'd0, border} == 480) in_picture <= 0;
        end

        if (x == -LEAD) begin
            {fetching, scan_read} <= {2{in_picture}};
            {scan_pair, column}   <= {row, 9'd0};
        end else begin
            scan_read <= fetching && next_column[9];
            scan_pair <= scan_pair + {17'd0, next_column[9]};
            column    <= next_column[8:0];
        end
        if (x == 639 - LEAD) fetching <= 0;

        if (x == 639 && in_picture) begin
            row_fraction <= next_row[7:0];
            if (next_row[8]) row <= row + {8'd0, stride};
        end
        if (y < 0) {row, row_fraction, in_picture, fetching} <= {base, 10'd0};

        arriving <= {arriving[1:0], scan_read};
        odd      <= {odd[1:0], column[8]};
        held     <= pair;
        pixel    <= odd[2] ? pair[15:8] : pair[7:0];
    end
endmodule
