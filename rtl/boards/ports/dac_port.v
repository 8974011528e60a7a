// An 8-bit DAC. Its clock is inverted, so that it rises midway between two changes of the data.
// A resistor ladder needs no clock.
`default_nettype none

module dac_port (
    input  wire       clk,
    input  wire [7:0] code,
    output wire       clock_pad,
    output wire [7:0] data_pads
);
    pad_ddr forward (.clk(clk), .first(1'b0), .second(1'b1), .pad(clock_pad));
    pad_out #(.BITS(8)) outputs (.clk(clk), .value(code), .pads(data_pads));
endmodule
