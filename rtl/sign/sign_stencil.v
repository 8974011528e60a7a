// Says whether an effect that has come as far as `level` lets a pixel through.
`default_nettype none
`include "link_map.vh"

module sign_stencil (
    input  wire       clk,
    input  wire [2:0] motion,
    input  wire [7:0] level,
    input  wire [7:0] width,
    input  wire [7:0] x,
    input  wire [5:0] y,
    output wire       open    // a clock after the pixel
);
    // 65536 over the golden ratio, which scatters neighbours far apart.
    wire [15:0] scattered   = {2'd0, y, x} * 16'd40503;
    wire [ 8:0] from_middle = {1'b0, x} - {2'd0, width[7:1]};

    reg [7:0] turn;  // the pixel appears once the level has passed this

    always @(posedge clk)
        case (motion)
            `SIGN_MOTION_CURTAIN:  turn <= from_middle[8] ? ~from_middle[7:0] : from_middle[7:0];
            `SIGN_MOTION_DISSOLVE: turn <= scattered[15:8] ^ scattered[7:0];
            default:               turn <= x;
        endcase

    assign open = motion == `SIGN_MOTION_BLINK ? !level[0] :
                  motion == `SIGN_MOTION_WIPE_OUT ? turn >= level :
                  motion == `SIGN_MOTION_WIPE_IN || motion == `SIGN_MOTION_CURTAIN ||
                  motion == `SIGN_MOTION_DISSOLVE ? turn < level : 1'b1;

    wire unused = width[0];
endmodule
