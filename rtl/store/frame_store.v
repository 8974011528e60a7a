// The frame store: even bytes in one bank and odd bytes in the other, so that one access moves a
// pair of pixels. Scan-out therefore needs at most every second clock and is never kept waiting.
// Capture gets the next free clock, and the host gets what is left.
`default_nettype none

module frame_store #(
    parameter BYTES = 131072,
    parameter SIDE  = 1        // the RAM has a second port, for a second scan-out
) (
    input  wire        clk,
    input  wire        reset,
    // Scan-out. It must not read in two clocks running
    input  wire        scan_read,
    input  wire [17:0] scan_pair,
    output reg  [15:0] scan_data,      // three clocks later; the even byte is the low one
    input  wire [17:0] side_pair,      // read in every clock
    output reg  [15:0] side_data,
    // Capture
    input  wire        capture_valid,
    output wire        capture_ready,
    input  wire [17:0] capture_pair,
    input  wire [15:0] capture_data,
    // The host
    input  wire        bus_select,
    input  wire        bus_write,
    input  wire [18:0] bus_offset,
    input  wire [ 7:0] bus_wdata,
    output wire        bus_ready,
    output wire [ 7:0] bus_rdata
);
    localparam PAIRS = BYTES / 2, BITS = $clog2(PAIRS);

    reg [17:0] pair, side;
    reg [ 1:0] write;  // a bit for each bank
    reg [15:0] wdata;
    reg [ 2:0] host_stage;

    wire        host_goes = bus_select && host_stage == 0 && !scan_read && !capture_valid;
    wire        in_range  = {14'd0, pair} < PAIRS;  // a write past the end is lost, not wrapped
    wire [15:0] rdata, side_rdata;
    wire        unused    = &side;

    assign capture_ready = !scan_read;
    assign bus_ready     = host_stage[2];
    assign bus_rdata     = bus_offset[0] ? scan_data[15:8] : scan_data[7:0];

    always @(posedge clk) begin
        pair       <= scan_read ? scan_pair : capture_valid ? capture_pair : bus_offset[18:1];
        wdata      <= capture_valid ? capture_data : {bus_wdata, bus_wdata};
        write      <= capture_valid && capture_ready ? 2'b11 :
                      host_goes && bus_write ? 2'b01 << bus_offset[0] : 2'b00;
        host_stage <= {host_stage[1:0], host_goes};
        scan_data  <= rdata;
        side       <= side_pair;
        side_data  <= side_rdata;

        if (reset) begin
            write      <= 0;
            host_stage <= 0;
        end
    end

    genvar n;
    generate
        for (n = 0; n < 2; n = n + 1) begin : parity
            store_bank #(.BYTES(PAIRS), .SIDE(SIDE)) bank (
                .clk(clk), .address(pair[BITS-1:0]), .write(write[n] && in_range),
                .wdata(wdata[8*n+:8]), .rdata(rdata[8*n+:8]),
                .side_address(side[BITS-1:0]), .side_rdata(side_rdata[8*n+:8])
            );
        end
    endgenerate
endmodule
