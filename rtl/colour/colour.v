// The subcarrier's side of decoding. Every profile finds the burst and takes chroma out of luma;
// with COLOUR set, it also locks to the burst and gives Cb and Cr.
`default_nettype none
`include "clocks.vh"
`include "link_map.vh"

module colour #(
    parameter CLOCK_HZ = 25_125_000,
    parameter COLOUR   = 1
) (
    input  wire               clk,
    input  wire               reset,
    input  wire        [ 7:0] sample,
    input  wire               composite,    // the input can have a subcarrier
    input  wire        [ 8:0] saturation,
    // From sync
    input  wire               burst_gate,   // as in burst_detector.v, for `u` and `v`
    input  wire               new_line,
    input  wire               line_locked,
    input  wire               is_525,
    input  wire        [ 7:0] depth,        // of the sync pulse, in codes
    output wire signed [11:0] luma,         // 20 clocks after `sample`, in quarters of a code
    output wire        [ 7:0] cb,           // 19 clocks after it
    output wire        [ 7:0] cr,
    output wire               has_burst,
    output wire               band_358,
    output wire               locked,
    output wire               swinging
);
    localparam integer PAL = `PHASE_STEP(`PAL_SUBCARRIER_HZ);
    localparam integer NTSC = `PHASE_STEP(`NTSC_SUBCARRIER_HZ);

    wire        [23:0] step;
    wire signed [10:0] u, v, burst_u, burst_v;
    wire               measured, found;

    chroma_filter filter (
        .clk(clk), .reset(reset), .sample(sample), .step(step), .trap(has_burst), .u(u), .v(v),
        .luma(luma)
    );

    // A standard burst measures 3.9 to 5.5 times the depth, so this takes one 12 dB weaker.
    burst_detector detector (
        .clk(clk), .reset(reset), .gate(burst_gate), .u(u), .v(v), .least(depth),
        .locked(line_locked && composite), .measured(measured), .found(found), .burst_u(burst_u),
        .burst_v(burst_v), .present(has_burst), .band_358(band_358)
    );

    generate
        if (COLOUR) begin : decode
            wire        v_inverted, steady;
            wire [10:0] size_u;
            burst_pll #(.CLOCK_HZ(CLOCK_HZ)) pll (
                .clk(clk), .reset(reset), .new_line(new_line), .is_525(is_525), .measured(measured),
                .found(found), .burst_u(burst_u), .burst_v(burst_v), .present(has_burst),
                .band_358(band_358), .step(step), .locked(locked), .swinging(swinging),
                .v_inverted(v_inverted), .steady(steady), .size_u(size_u)
            );
            chroma_gain gain (
                .clk(clk), .reset(reset), .saturation(saturation), .locked(locked),
                .swinging(swinging), .v_inverted(v_inverted), .steady(steady), .size_u(size_u),
                .u(u), .v(v), .cb(cb), .cr(cr)
            );
        end else begin : grey
            assign step = band_358 ? NTSC[23:0] : PAL[23:0];
            assign {cb, cr, locked, swinging} = {16'h8080, 2'b00};
            wire unused = &{saturation, new_line, is_525, measured, found, burst_u, burst_v};
        end
    endgenerate
endmodule
