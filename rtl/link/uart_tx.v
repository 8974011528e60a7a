// Sends 8N1 bytes. The bit clock never stops, so bytes sent back to back have the exact baud rate.
`default_nettype none

module uart_tx #(
    parameter CLOCK_HZ = 25_125_000,
    parameter BAUD     = 6_000_000
) (
    input  wire       clk,
    input  wire       reset,
    input  wire       valid,
    output wire       ready,  // from the start of the stop bit
    input  wire [7:0] data,
    output wire       line
);
    localparam integer STEP = $rtoi(4096.0 * BAUD / CLOCK_HZ + 0.5);  // 4096ths of a bit

    reg [12:0] phase;    // the top bit starts a bit
    reg [ 9:0] waiting;  // bits yet to send; the highest one set is the stop bit
    reg        space;    // the line inverted: registers are 0 at power-on, and the line must idle

    assign ready = waiting == 0;
    assign line  = !space;

    always @(posedge clk) begin
        phase <= {1'b0, phase[11:0]} + STEP[12:0];

        if (ready) begin
            if (valid) waiting <= {1'b1, data, 1'b0};
        end else if (phase[12]) begin
            space   <= !waiting[0];
            waiting <= waiting >> 1;
        end

        if (reset) begin
            phase   <= 0;
            waiting <= 0;
            space   <= 0;
        end
    end
endmodule
