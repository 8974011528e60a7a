// Paints one frame: clears it, then draws each sprite of a message's list through the stencil.
// docs/sign-design.md has the layout of lists, sprites and frames.
`default_nettype none
`include "link_map.vh"

module sign_painter (
    input  wire        clk,
    input  wire        start,
    input  wire        cancel,        // also serves as reset
    output wire        busy,
    // The panel
    input  wire [ 7:0] width,
    input  wire [ 6:0] height,
    input  wire        mirror_x,
    input  wire        mirror_y,
    // What to paint. These hold still while it is busy
    input  wire [14:0] items,
    input  wire [ 2:0] motion,
    input  wire [15:0] left,
    input  wire [ 7:0] top,
    input  wire [ 7:0] level,
    input  wire [10:0] age,
    input  wire [55:0] now,           // the calendar's seven bytes
    // Reads are of the playlist, and writes go to the frame
    output wire        memory_valid,
    output wire        memory_write,
    output reg  [14:0] memory_word,
    output wire [15:0] memory_wdata,
    input  wire        memory_ready,
    input  wire [15:0] memory_rdata
);
    localparam [3:0] IDLE = 0, PLACE = 1, AIM = 2, TEST = 3, ADVANCE = 4,       // one clock each
                     CLEAR = 5, PUT_LOW = 6, PUT_HIGH = 7,                      // writes
                     ITEM_LOW = 8, ITEM_HIGH = 9, CHOICE = 10, HEADER = 11, DATA = 12,
                     INK_LOW = 13, INK_HIGH = 14;                               // reads
    localparam [1:0] DRAW = 0, INK = 1, CHOOSE = 2;

    reg [ 3:0] state;
    reg [14:0] item, at, palette, colour;  // addresses
    reg [15:0] pen, data;
    reg [23:0] ink;
    reg [10:0] choice;
    reg        choosing, drawing, has_runs, on_panel;
    reg [ 8:0] x;
    reg [ 7:0] y, sprite_top;
    reg [ 5:0] last_row, rows, columns;    // these three and `pixels` count down to 0
    reg [ 3:0] pixels;                     // that `data` still has
    reg [12:0] pixel;

    wire open;
    sign_stencil stencil (
        .clk(clk), .motion(motion), .level(level), .width(width), .x(x[7:0]), .y(y[5:0]),
        .open(open)
    );

    wire        tall    = height > 32;
    wire [ 7:0] panel_x = mirror_x ? width + ~x[7:0] : x[7:0];
    wire [ 5:0] panel_y = mirror_y ? height[5:0] + ~y[5:0] : y[5:0];
    wire        in_view = pen[15] ? &pen[14:6] : pen[14:0] < {7'd0, width};  // sprites are 64 wide

    wire [ 8:0] gain       = motion == `SIGN_MOTION_FADE ? {1'b0, level} : 9'd256;
    wire [15:0] faded_low  = memory_rdata[7:0] * gain;
    wire [15:0] faded_high = memory_rdata[15:8] * gain;

    wire [ 8:0] move    = {memory_rdata[7:0], data[15]};
    wire [63:0] sources = {8'd0, now};

    assign busy         = state != IDLE;
    assign memory_valid = state >= CLEAR && !cancel;
    assign memory_write = state >= CLEAR && state <= PUT_HIGH;
    assign memory_wdata = state == PUT_LOW ? ink[15:0] : state == PUT_HIGH ? {8'd0, ink[23:16]} : 0;

    always @*
        case (state)
            PUT_LOW, PUT_HIGH:   memory_word = {1'b0, pixel, state == PUT_HIGH};
            ITEM_LOW, ITEM_HIGH: memory_word = item;
            INK_LOW, INK_HIGH:   memory_word = colour;
            default:             memory_word = at;
        endcase

    always @(posedge clk) begin
        if (state < CLEAR || memory_ready) case (state)
            IDLE: if (start) begin
                at       <= (tall ? {1'b0, width[6:0], 7'd0} : {1'b0, width, 6'd0}) - 15'd1;
                item     <= items;
                pen      <= left;
                choosing <= 0;
                choice   <= 0;
                state    <= CLEAR;
            end
            CLEAR: begin
                at <= at - 1;
                if (at == 0) state <= ITEM_LOW;
            end
            ITEM_LOW: begin
                data    <= memory_rdata;
                item    <= item + 1;
                drawing <= 0;
                state   <= ITEM_HIGH;
            end
            ITEM_HIGH: begin
                item <= item + 1;
                case (memory_rdata[15:14])
                    DRAW: begin
                        at         <= data[14:0] + {4'd0, choice};
                        pen        <= pen + {{7{move[8]}}, move};
                        sprite_top <= top + {2'd0, memory_rdata[13:8]};
                        state      <= PLACE;
                    end
                    INK: {palette, colour, state} <= {data[14:0], data[14:0], INK_LOW};
                    CHOOSE: begin
                        choice   <= &data[2:0] ? age : {3'd0, sources[8*data[2:0]+:8]};
                        choosing <= 1;
                        state    <= ITEM_LOW;
                    end
                    default: state <= IDLE;
                endcase
            end
            PLACE: begin
                {x, y}             <= {pen[8:0], sprite_top};
                {choosing, choice} <= 0;
                state              <= !in_view ? ITEM_LOW : choosing ? CHOICE : HEADER;
            end
            CHOICE: {at, state} <= {memory_rdata[14:0], HEADER};
            HEADER: begin
                {has_runs, last_row, columns} <= memory_rdata[12:0];
                rows    <= memory_rdata[11:6];
                at      <= at + 1;
                drawing <= 1;
                state   <= DATA;
            end
            DATA: begin
                data   <= memory_rdata;
                pixels <= has_runs ? {1'b0, memory_rdata[15:13]} : 4'd15;
                colour <= palette + {1'b0, memory_rdata[12:0], 1'b0};
                at     <= at + 1;
                state  <= has_runs ? INK_LOW : AIM;
            end
            INK_LOW: begin
                ink[15:0] <= {faded_high[15:8], faded_low[15:8]};
                colour    <= colour + 1;
                state     <= INK_HIGH;
            end
            INK_HIGH: {ink[23:16], state} <= {faded_low[15:8], drawing ? AIM : ITEM_LOW};
            AIM: begin
                pixel    <= tall ? {panel_x[6:0], panel_y} : {panel_x, panel_y[4:0]};
                on_panel <= x < {1'b0, width} && y < {1'b0, height};
                state    <= has_runs || data[0] ? TEST : ADVANCE;
            end
            TEST:     state <= on_panel && open ? PUT_LOW : ADVANCE;
            PUT_LOW:  state <= PUT_HIGH;
            PUT_HIGH: state <= ADVANCE;
            default: begin  // ADVANCE, down each column and then across
                data   <= data >> 1;
                pixels <= pixels - 1;
                rows   <= rows == 0 ? last_row : rows - 1;
                y      <= rows == 0 ? sprite_top : y + 1;
                if (rows == 0) {x, columns} <= {x + 9'd1, columns - 6'd1};
                state <= rows == 0 && columns == 0 ? ITEM_LOW : pixels == 0 ? DATA : AIM;
            end
        endcase

        if (cancel) state <= IDLE;
    end

    wire unused = &{faded_low[7:0], faded_high[7:0]};
endmodule
