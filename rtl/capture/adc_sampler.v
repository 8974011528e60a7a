// Takes the ADC's codes, and makes the smoothed signal that sync is separated from. A sum of eight
// weakens the burst and noise, and turns each edge into a straight ramp that can be interpolated.
`default_nettype none

module adc_sampler (
    input  wire        clk,
    input  wire [ 7:0] code,
    input  wire        sync_pin_n,   // from an input register
    input  wire        use_pin,      // take sync from the pin, as if it were of the standard depth
    input  wire        field_start,
    output reg  [ 7:0] sample,       // a clock later
    output wire [10:0] smooth,       // the sum of the samples 2 to 9 clocks before
    output reg         clipped       // the last field touched an end of the ADC's range
);
    localparam [7:0] BLANKING = 96, TIP = 58;

    reg [3:0] pin_n;  // as late as the ADC's pipeline makes the video; also the synchronizer
    reg       touched;

    wire [7:0] for_sync = !use_pin ? sample : pin_n[3] ? BLANKING : TIP;

    moving_sum #(.BITS(11), .LENGTH(8)) smoother (.clk(clk), .in({3'd0, for_sync}), .sum(smooth));

    always @(posedge clk) begin
        sample  <= code;
        pin_n   <= {pin_n[2:0], sync_pin_n};
        touched <= !field_start && (touched || sample == 0 || sample == 255);
        if (field_start) clipped <= touched;
    end
endmodule
