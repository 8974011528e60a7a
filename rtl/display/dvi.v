// 24-bit video to the four lanes of DVI, for double-rate output cells on the fast clock.
`default_nettype none

module dvi (
    input  wire        clk,
    input  wire        fast_clk,
    input  wire        reset,
    input  wire [23:0] video_rgb,
    input  wire        video_visible,
    input  wire        video_hsync,
    input  wire        video_vsync,
    output wire [ 3:0] fast_first,     // blue, green, red and clock, from bit 0
    output wire [ 3:0] fast_second
);
    wire [ 5:0] controls = {4'd0, !video_vsync, !video_hsync};
    wire [29:0] symbols;

    genvar n;
    generate
        for (n = 0; n < 3; n = n + 1) begin : lane
            tmds_encoder encoder (
                .clk(clk), .visible(video_visible), .data(video_rgb[8*n+:8]),
                .control(controls[2*n+:2]), .symbol(symbols[10*n+:10])
            );
        end
    endgenerate

    tmds_serializer serializer (
        .clk(fast_clk), .reset(reset), .symbols(symbols), .first(fast_first), .second(fast_second)
    );
endmodule
