// Routes a bus cycle to the device whose number is at the top of the address.
// A device acts when it is selected, then raises `ready` for one clock with any byte read.
`default_nettype none

module bus_switch #(
    parameter [15:0] PRESENT = 16'h002f  // bit n: this profile has device n
) (
    input  wire         bus_valid,
    input  wire [  3:0] bus_device,
    output wire         bus_ready,
    output reg  [  7:0] bus_rdata,
    output wire         bus_absent,
    output reg  [ 15:0] device_select,
    input  wire [ 15:0] device_ready,
    input  wire [127:0] device_rdata
);
    assign bus_absent = !PRESENT[bus_device];
    assign bus_ready  = |(device_ready & PRESENT);

    integer n;
    always @* begin
        bus_rdata = 0;
        for (n = 0; n < 16; n = n + 1) begin
            device_select[n] = PRESENT[n] && bus_valid && bus_device == n[3:0] && !device_ready[n];
            if (PRESENT[n] && device_ready[n]) bus_rdata = bus_rdata | device_rdata[8*n+:8];
        end
    end
endmodule
