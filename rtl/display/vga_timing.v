// The raster of 640x480 at 60 Hz. Blanking comes first and has negative coordinates, so that a
// reader can start fetching ahead of pixel 0.
`default_nettype none

module vga_timing (
    input  wire              clk,
    input  wire              reset,
    output reg signed [10:0] x,          // -160 to 639
    output reg signed [ 9:0] y,          // -45 to 479
    output reg               hsync,      // high during the pulse
    output reg               vsync,      // changes as hsync rises
    output reg               frame_end   // the clock after the last pixel
);
    localparam H_FRONT = 16, H_SYNC = 96, H_BACK = 48, WIDTH  = 640;
    localparam V_FRONT = 10, V_SYNC = 2,  V_BACK = 33, HEIGHT = 480;
    localparam X_FIRST = -(H_FRONT + H_SYNC + H_BACK);
    localparam Y_FIRST = -(V_FRONT + V_SYNC + V_BACK);

    wire last_x = x == WIDTH - 1;
    wire last_y = y == HEIGHT - 1;

    always @(posedge clk) begin
        x         <= last_x ? X_FIRST : x + 1;
        frame_end <= last_x && last_y;
        if (last_x) y <= last_y ? Y_FIRST : y + 1;

        if (x == X_FIRST + H_FRONT - 1) begin
            hsync <= 1;
            if (y == Y_FIRST + V_FRONT) vsync <= 1;
            if (y == -V_BACK) vsync <= 0;
        end
        if (x == -H_BACK - 1) hsync <= 0;

        if (reset) begin
            x     <= X_FIRST;
            y     <= Y_FIRST;
            hsync <= 0;
            vsync <= 0;
        end
    end
endmodule
