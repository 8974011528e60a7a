// Chroma gain control and the colour killer: scales U and V by the burst's size into Cb and Cr.
`default_nettype none

module chroma_gain (
    input  wire               clk,
    input  wire               reset,
    input  wire        [ 8:0] saturation,  // the setting
    // From the PLL
    input  wire               locked,
    input  wire               swinging,
    input  wire               v_inverted,
    input  wire               steady,
    input  wire        [10:0] size_u,
    // Chroma
    input  wire signed [10:0] u,
    input  wire signed [10:0] v,
    output reg         [ 7:0] cb,          // two clocks later; 128 is no colour
    output reg         [ 7:0] cr
);
    reg        [14:0] mean;  // 16 times `size_u`, over about 16 lines
    reg        [14:0] burst;
    reg        [ 1:0] stage;
    reg        [11:0] gain_v;
    reg signed [23:0] blue, red;

    wire        done;
    wire [11:0] gain_u;  // in 512ths; it settles between the burst and the picture
    divider #(.BITS(15), .FRACTION_BITS(12)) divide (
        .clk(clk), .reset(reset), .start(stage[1]), .part({6'd0, saturation}), .whole(burst),
        .done(done), .fraction(gain_u)
    );

    function [7:0] level(input [14:0] value);
        level = value[14:7] == 0 || &value[14:7] ? value[7:0] ^ 8'h80 : {8{!value[14]}};
    endfunction

    wire [14:0] half   = mean >> 1;
    wire        unused = &{done, blue[8:0], red[8:0]};

    always @(posedge clk) begin
        stage <= {stage[0], steady};
        if (steady) mean <= mean - (mean >> 4) + {4'd0, size_u};
        // PAL's burst has 0.70 as much along U as NTSC's, for the same picture.
        if (stage[0]) burst <= swinging ? half + (half >> 1) - (half >> 4) : half;
        // Cr is 0.81 V where Cb is 1.14 U.
        gain_v <= gain_u - (gain_u >> 2) - (gain_u >> 5);

        blue <= u * $signed({1'b0, gain_u}) + 24'sd256;
        red  <= $signed(v ^ {11{v_inverted}}) * $signed({1'b0, gain_v}) + 24'sd256;
        cb   <= locked ? level(blue[23:9]) : 8'd128;
        cr   <= locked ? level(red[23:9]) : 8'd128;

        if (reset) mean <= 0;
    end
endmodule
