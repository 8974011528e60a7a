// 256 colours of 24 bits, which the host writes and scan-out looks up.
`default_nettype none

module palette (
    input  wire        clk,
    input  wire        bus_select,
    input  wire        bus_write,
    input  wire [ 9:0] bus_offset,
    input  wire [ 7:0] bus_wdata,
    output reg         bus_ready,
    input  wire [ 7:0] index,
    output reg  [23:0] rgb         // a clock later
);
    // The host blanks the screen before it writes, so a clash of addresses cannot be seen.
    (* no_rw_check *) reg [23:0] colours[0:255];

    wire       write = bus_select && bus_write;
    wire [7:0] entry = bus_offset[7:0];

    always @(posedge clk) begin
        bus_ready <= bus_select;
        rgb       <= colours[index];
        if (write && bus_offset[9:8] == 0) colours[entry][23:16] <= bus_wdata;
        if (write && bus_offset[9:8] == 1) colours[entry][15:8] <= bus_wdata;
        if (write && bus_offset[9:8] == 2) colours[entry][7:0] <= bus_wdata;
    end
endmodule
