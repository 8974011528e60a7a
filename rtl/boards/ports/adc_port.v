// An 8-bit ADC on the system clock. Its data comes about 25 ns after a rising edge, close to the
// falling one, so it is caught at the next rising edge.
`default_nettype none

module adc_port (
    input  wire       clk,
    output wire       clock_pad,
    input  wire [7:0] data_pads,
    output wire [7:0] code
);
    pad_ddr forward (.clk(clk), .first(1'b1), .second(1'b0), .pad(clock_pad));
    pad_in #(.BITS(8)) inputs (.clk(clk), .pads(data_pads), .value(code));
endmodule
