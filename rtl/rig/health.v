// Counts time and link errors. The host times its waits by this clock, not its own, so that they
// are as long on the virtual rig as on a board.
`default_nettype none

module health #(
    parameter CLOCK_HZ = 25_125_000
) (
    input  wire       clk,
    input  wire       reset,
    input  wire       link_error,
    output wire       tick,        // one clock in every hundredth of a second
    output reg  [7:0] uptime,      // ticks
    output wire       heartbeat,   // for an LED
    output reg  [7:0] link_errors
);
    localparam integer TICK_CLOCKS = CLOCK_HZ / 100;
    localparam BITS = $clog2(TICK_CLOCKS);

    reg [BITS:0] countdown;  // the top bit ends the count

    assign tick      = countdown[BITS];
    assign heartbeat = uptime[6];

    always @(posedge clk) begin
        countdown <= tick ? TICK_CLOCKS[BITS:0] - 2 : countdown - 1;
        if (tick) uptime <= uptime + 1;
        if (link_error) link_errors <= link_errors + 1;

        if (reset) begin
            countdown   <= TICK_CLOCKS[BITS:0] - 1;
            uptime      <= 0;
            link_errors <= 0;
        end
    end
endmodule
