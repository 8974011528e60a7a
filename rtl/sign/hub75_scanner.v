// Drives a HUB75 chain. Each line has up to four passes, and each pass is shifted in while the one
// before it is lit. Light is a countdown that nothing can prolong, so a stalled scan is dark.
`default_nettype none
`include "link_map.vh"

module hub75_scanner (
    input  wire        clk,
    input  wire        run,
    input  wire [ 7:0] chain,
    input  wire [ 2:0] sweeps,
    input  wire [10:0] slot,
    input  wire [ 7:0] blanking,
    input  wire [ 2:0] order,
    input  wire        fm6126a,
    input  wire        falling_clock,
    input  wire [ 7:0] brightness,
    // Lines, from the loader
    input  wire        line_valid,
    output wire        line_ready,
    input  wire [ 4:0] line_row,
    input  wire [ 4:0] line_sweep,
    output wire [ 7:0] line_column,
    input  wire [23:0] line_data,
    // The panel
    output reg  [ 5:0] panel_rgb = 0,   // R1 in bit 0, B2 in bit 5
    output wire        panel_clock,
    output reg         panel_latch = 0,
    output reg  [ 4:0] panel_row = 0,
    output reg         panel_lit = 0
);
    localparam [2:0] FETCH = 0, BEGIN = 1, SHIFT = 2, WAIT = 3, SETTLE = 4, LATCH = 5, LIGHT = 6;
    // The first two write an FM6126A's registers, once a frame, so a panel may be powered late.
    // The other four show bits of light; 5 is bit 10.
    localparam [2:0] CURRENT = 2, ENABLE = 3, TOP = 4, MIDDLE = 6, LOW = 7;

    reg [ 2:0] state, pass;
    reg [ 4:0] row, sweep;
    reg [ 8:0] count;               // two clocks a column, from column 1
    reg [ 7:0] to_go;               // columns of a shift, or clocks of blanking
    reg [11:0] length, dimmed;      // of the pass being shifted
    reg [11:0] slot_left, light_left = 0;
    reg        clock = 0;
    // Worked out a clock or more ahead, which keeps their comparisons off the long paths
    reg        no_middle, no_low, past_end, latching, slot_over;

    wire [ 3:0] low_bits = 4'd10 - {1'b0, sweeps};
    wire [ 3:0] halvings = low_bits - {1'b0, sweep[2:0]};
    wire        skipped  = pass == MIDDLE ? no_middle : pass == LOW && no_low;
    wire [ 8:0] gain     = {1'b0, brightness} + {8'd0, brightness[7]};  // 255 counts as 256
    wire [19:0] product  = length * gain;
    wire        command  = pass == CURRENT ? count[4:1] != 1 : count[4:1] == 10;  // 0x7fff, 0x0040

    // One pixel's three pins.
    function [2:0] pins(input [11:0] pixel);
        reg red, green, blue;
        begin
            red   = pixel[{2'd2, pass[1:0]}];
            green = pixel[{2'd1, pass[1:0]}];
            blue  = pixel[{2'd0, pass[1:0]}];
            case (order)
                `PANEL_ORDER_RBG: pins = {green, blue, red};
                `PANEL_ORDER_GRB: pins = {blue, red, green};
                `PANEL_ORDER_GBR: pins = {red, blue, green};
                `PANEL_ORDER_BRG: pins = {green, red, blue};
                `PANEL_ORDER_BGR: pins = {red, green, blue};
                default:          pins = {blue, green, red};
            endcase
        end
    endfunction

    assign line_ready  = state == FETCH;
    assign line_column = count[8:1];
    assign panel_clock = clock ^ falling_clock;

    always @(posedge clk) begin
        length    <= pass == TOP ? {slot, 1'b0} : {1'b0, pass == LOW ? slot >> halvings : slot};
        dimmed    <= product[19:8];
        no_middle <= sweep == 0;
        no_low    <= sweep >= {1'b0, low_bits};
        past_end  <= to_go == 0;
        latching  <= pass == CURRENT && to_go <= 11 || pass == ENABLE && to_go <= 12;
        panel_lit <= light_left != 0;
        slot_over <= slot_over || slot_left[11:1] == 0;
        if (!slot_over) slot_left <= slot_left - 1;
        if (light_left != 0) light_left <= light_left - 1;

        if (run) case (state)
            FETCH: if (line_valid) begin
                {row, sweep} <= {line_row, line_sweep};
                pass         <= fm6126a && line_row == 0 && line_sweep == 0 ? CURRENT : TOP;
                state        <= BEGIN;
            end
            BEGIN: begin
                {count, to_go} <= {9'd2, chain};
                if (skipped) {pass, state} <= {pass + 3'd1, pass == LOW ? FETCH : BEGIN};
                else if (pass >= TOP || slot_over) state <= SHIFT;
            end
            SHIFT: begin
                count <= count + 1;
                clock <= !count[0] && count != 2;
                if (count[0]) to_go <= to_go - 1;
                if (count[0] && past_end) begin
                    panel_latch <= 0;
                    state       <= pass < TOP ? BEGIN : WAIT;
                    if (pass < TOP) pass <= pass + 1;
                end else if (count[0]) begin
                    panel_latch <= latching;
                    panel_rgb   <= pass < TOP ? {6{command}} :
                                                {pins(line_data[11:0]), pins(line_data[23:12])};
                end
            end
            WAIT: begin
                to_go <= pass == TOP ? blanking : 8'd0;
                if (slot_over) state <= SETTLE;
            end
            SETTLE: begin
                panel_row <= row;
                to_go     <= to_go - 1;
                if (to_go == 0) {panel_latch, state} <= {1'b1, LATCH};
            end
            LATCH: state <= LIGHT;
            default: begin
                {slot_left, light_left, slot_over} <= {length, dimmed, 1'b0};
                panel_latch <= 0;
                pass        <= pass + 1;
                state       <= pass == LOW ? FETCH : BEGIN;
            end
        endcase
        else begin
            {state, light_left, panel_lit, panel_latch, clock} <= 0;
            slot_over <= 1;
        end
    end

    wire unused = &product[7:0];
endmodule
