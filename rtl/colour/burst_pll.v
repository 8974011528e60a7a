// Locks the subcarrier to the burst. It steers by the sum of two lines' bursts, which points along
// -U in both systems; their difference shows PAL's swing, and which way V is switched on this line.
`default_nettype none
`include "clocks.vh"
`include "link_map.vh"

module burst_pll #(
    parameter CLOCK_HZ = 25_125_000
) (
    input  wire               clk,
    input  wire               reset,
    input  wire               new_line,
    input  wire               is_525,
    // From the burst detector
    input  wire               measured,
    input  wire               found,
    input  wire signed [10:0] burst_u,
    input  wire signed [10:0] burst_v,
    input  wire               present,
    input  wire               band_358,
    output reg         [23:0] step,        // for the chroma filter
    output reg                locked,      // colour is killed without it
    output wire               swinging,    // PAL
    output reg                v_inverted,
    output reg                steady,      // one clock, on a line whose burst is where it should be
    output reg         [10:0] size_u       // with it: the two bursts along -U
);
    localparam integer PAL = `PHASE_STEP(`PAL_SUBCARRIER_HZ);
    localparam integer PAL_N = `PHASE_STEP(`PAL_N_SUBCARRIER_HZ);
    localparam integer NTSC = `PHASE_STEP(`NTSC_SUBCARRIER_HZ);
    localparam integer PAL_M = `PHASE_STEP(`PAL_M_SUBCARRIER_HZ);
    // About 2.3 kHz: enough for tape, and too little to drag NTSC's subcarrier onto PAL-M's.
    localparam signed [11:0] MOST_TRIM = 1536;

    reg signed [10:0] last_u, last_v;
    reg               last_found;
    reg signed [11:0] sum_u, sum_v, swing;
    reg        [10:0] size_v;
    reg        [11:0] size;
    reg        [ 2:0] stage;       // one-hot, up to the start of the division
    reg               dividing, steers;
    reg signed [ 8:0] error;       // the phase, roughly in 256ths of a radian; 0 unless `steers`
    reg signed [11:0] trim;
    reg        [ 5:0] confidence;
    reg        [ 3:0] swings;
    reg        [ 7:0] unlocked;    // lines; the top bit chooses PAL-M over NTSC

    function [10:0] magnitude(input [11:0] value);
        magnitude = value[10:0] ^ {11{value[11]}};
    endfunction

    wire       done;
    wire [7:0] angle;
    divider #(.BITS(12), .FRACTION_BITS(8)) divide (
        .clk(clk), .reset(reset), .start(stage[2]), .part({1'b0, size_v}), .whole(size),
        .done(done), .fraction(angle)
    );

    wire               decides  = dividing && done;
    wire        [ 7:0] off_by   = sum_u < 0 ? angle : 8'd255;
    wire signed [11:0] trimmed  = trim + {{3{error[8]}}, error};
    wire        [23:0] nominal  = !band_358 ? PAL[23:0] : !is_525 ? PAL_N[23:0] :
                                  unlocked[7] ? PAL_M[23:0] : NTSC[23:0];

    assign swinging = swings[3];

    always @(posedge clk) begin
        stage <= {stage[1:0], measured && found && last_found};
        if (measured) begin
            {last_u, last_v, last_found} <= {burst_u, burst_v, found};
            sum_u <= burst_u + last_u;
            sum_v <= burst_v + last_v;
            swing <= burst_v - last_v;
        end
        if (stage[0]) {size_u, size_v} <= {magnitude(sum_u), magnitude(sum_v)};
        if (stage[1]) size <= size_u + size_v;
        dividing <= stage[2] || dividing && !done;

        steers <= decides;
        steady <= decides && off_by < 64;
        error  <= !decides ? 9'd0 : sum_v < 0 ? {1'b0, off_by} : -{1'b0, off_by};

        // The phase jumps by 0.79 of the error, and the frequency moves by 0.15 of it for each
        // line.
        step <= nominal + {{2{error[8]}}, error, 13'd0} + {{12{trim[11]}}, trim};
        if (trimmed < MOST_TRIM && trimmed > -MOST_TRIM) trim <= trimmed;

        if (steady && confidence != 63) confidence <= confidence + 1;
        if (steers && !steady && confidence != 0) confidence <= confidence - 1;
        if (confidence[5]) locked <= 1;
        if (confidence == 0) locked <= 0;

        if (new_line) v_inverted <= !v_inverted;
        if (steady) begin
            v_inverted <= swing < 0;
            if (magnitude(swing) > size_u >> 1) swings <= swings + {3'd0, swings != 15};
            else swings <= swings - {3'd0, swings != 0};
        end
        if (!swinging) v_inverted <= 0;

        if (new_line && !locked) unlocked <= unlocked + 1;
        if (unlocked[6:0] == 127 && new_line && !locked) trim <= 0;

        if (reset || !present) {trim, confidence, unlocked} <= 0;
        if (reset) {last_found, dividing, swings} <= 0;
    end
endmodule
