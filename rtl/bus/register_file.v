// A device's settings and status on the bus, as two vectors that the macros of link_map.vh slice.
`default_nettype none
`include "link_map.vh"

module register_file #(
    parameter                        SETTINGS_BYTES = 5,
    parameter                        STATUS_BYTES   = 3,
    parameter [8*SETTINGS_BYTES-1:0] DEFAULTS       = 'h81,
    parameter [8*SETTINGS_BYTES-1:0] READ_BACK      = 0     // the settings' bits that can be read
) (
    input  wire                        clk,
    input  wire                        reset,
    input  wire                        bus_select,
    input  wire                        bus_write,
    input  wire [                 7:0] bus_offset,
    input  wire [                 7:0] bus_wdata,
    output reg                         bus_ready,
    output reg  [                 7:0] bus_rdata,  // 0 where there is nothing to read
    output reg  [8*SETTINGS_BYTES-1:0] settings,
    output reg  [  SETTINGS_BYTES-1:0] written,    // one clock, as that byte takes its new value
    input  wire [  8*STATUS_BYTES-1:0] status
);
    integer n;
    always @(posedge clk) begin
        bus_ready <= bus_select;
        written   <= 0;

        if (bus_select) begin
            for (n = 0; n < SETTINGS_BYTES; n = n + 1)
                if (bus_write && bus_offset == n[7:0]) begin
                    settings[8*n+:8] <= bus_wdata;
                    written[n]       <= 1;
                end

            bus_rdata <= 0;
            for (n = 0; n < SETTINGS_BYTES; n = n + 1)
                if (bus_offset == n[7:0]) bus_rdata <= settings[8*n+:8] & READ_BACK[8*n+:8];
            for (n = 0; n < STATUS_BYTES; n = n + 1)
                if (bus_offset == `LINK_STATUS_OFFSET + n[7:0]) bus_rdata <= status[8*n+:8];
        end

        if (reset) settings <= DEFAULTS;
    end
endmodule
