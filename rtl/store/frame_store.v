// The frame store: even bytes in one bank and odd bytes in the other, so that one access moves a
// pair of pixels. Scan-out therefore needs at most every second clock and is never kept waiting.
// Capture gets the next free clock, and the host gets what is left.
`default_nettype none

module frame_store #(
    parameter BYTES = 131072
) (
    input  wire        clk,
    input  wire        reset,
    // Scan-out. It must not read in two clocks running
    input  wire        scan_read,
    input  wire [17:0] scan_pair,
    output reg  [15:0] scan_data,      // three clocks later; the even byte is the low one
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
    localparam PAIRS = BYTES / 2;

    reg [17:0] pair;
    reg [ 1:0] write;  // a bit for each bank
    reg [15:0] wdata;
    reg [ 2:0] host_stage;

    wire        host_goes = bus_select && host_stage == 0 && !scan_read && !capture_valid;
    wire        in_range  = {14'd0, pair} < PAIRS;  // a write past the end is lost, not wrapped
    wire [15:0] rdata;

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

        if (reset) begin
            write      <= 0;
            host_stage <= 0;
        end
    end

    store_bank #(.BYTES(PAIRS)) even (
        .clk(clk), .address(pair[$clog2(PAIRS)-1:0]), .write(write[0] && in_range),
        .wdata(wdata[7:0]), .rdata(rdata[7:0])
    );

    store_bank #(.BYTES(PAIRS)) odd (
        .clk(clk), .address(pair[$clog2(PAIRS)-1:0]), .write(write[1] && in_range),
        .wdata(wdata[15:8]), .rdata(rdata[15:8])
    );
endmodule
