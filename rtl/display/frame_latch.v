// Lets a set of settings through, whole, at the end of the frame in which it was asked for.
`default_nettype none

module frame_latch #(
    parameter            BITS     = 24,
    parameter [BITS-1:0] DEFAULTS = 1
) (
    input  wire            clk,
    input  wire            reset,
    input  wire [BITS-1:0] wanted,
    input  wire            apply,
    input  wire            frame_end,
    output reg             pending,
    output reg  [BITS-1:0] in_force
);
    always @(posedge clk) begin
        pending <= apply || pending && !frame_end;
        if (pending && frame_end) in_force <= wanted;

        if (reset) begin
            pending  <= 0;
            in_force <= DEFAULTS;
        end
    end
endmodule
