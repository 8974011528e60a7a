// Makes DAC codes of video and sync. A code is 4 mV at the TV, and blanking is code 75.
`default_nettype none

module tv_encoder (
    input  wire        clk,
    input  wire        ntsc,
    input  wire [23:0] video_rgb,
    input  wire        video_visible,
    input  wire        video_sync,
    output reg  [ 7:0] code            // three clocks later
);
    // PAL: -300, 0 and 700 mV. NTSC: -284, 56 and 716, the nearest codes to -40, 7.5 and 100 IRE.
    localparam [7:0] BLANKING = 75;
    wire [7:0] tip   = ntsc ? 8'd4 : 8'd0;
    wire [7:0] black = ntsc ? 8'd89 : BLANKING;
    wire [7:0] span  = ntsc ? 8'd166 : 8'd176;  // in 256ths: white is 255 of them

    reg [11:0] luma;  // (5 R + 9 G + 2 B), in 16ths
    reg [15:0] level;
    reg [ 1:0] visible, sync;

    wire [11:0] red = {4'd0, video_rgb[23:16]}, green = {4'd0, video_rgb[15:8]};
    wire        unused = &{luma[3:0], level[7:0]};

    always @(posedge clk) begin
        {visible, sync} <= {visible[0], video_visible, sync[0], video_sync};
        luma  <= red + (red << 2) + green + (green << 3) + {3'd0, video_rgb[7:0], 1'b0};
        level <= luma[11:4] * span + {black, 8'd128};
        code  <= sync[1] ? tip : visible[1] ? level[15:8] : BLANKING;
    end
endmodule
