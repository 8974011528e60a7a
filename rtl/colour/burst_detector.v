// Measures each line's colour burst, and tries the two subcarrier bands in turn until one has it.
// The measure is the sum of two looks 15 clocks apart, in which a burst of the other band cancels.
`default_nettype none

module burst_detector (
    input  wire               clk,
    input  wire               reset,
    input  wire               gate,       // one clock, 7 before the middle of the burst
    input  wire signed [10:0] u,
    input  wire signed [10:0] v,
    input  wire        [ 7:0] least,      // for a burst to count, on either axis
    input  wire               locked,     // to the lines
    output reg                measured,   // one clock
    output reg                found,      // with it: this line has a burst
    output reg  signed [10:0] burst_u,    // a burst of over 93 codes would wrap; none fits the ADC
    output reg  signed [10:0] burst_v,
    output reg                present,    // most lines have one
    output reg                band_358    // 3.58 MHz, not 4.43
);
    reg [4:0] waiting;  // counts up to 16, and stays there
    reg [5:0] confidence;
    reg [3:0] misses;

    // Inverting is off by one from negating, which does not matter here.
    function exceeds(input [10:0] value, input [7:0] limit);
        exceeds = (value[9:0] ^ {10{value[10]}}) > {2'd0, limit};
    endfunction

    always @(posedge clk) begin
        if (!waiting[4]) waiting <= waiting + 1;
        if (waiting == 14) {burst_u, burst_v} <= {burst_u + u, burst_v + v};
        if (gate) {waiting, burst_u, burst_v} <= {5'd0, u, v};

        measured <= waiting == 15;
        if (waiting == 15) found <= locked && (exceeds(burst_u, least) || exceeds(burst_v, least));

        if (measured) begin
            if (found && confidence != 63) confidence <= confidence + 1;
            if (!found && confidence != 0) confidence <= confidence - 1;
            if (confidence == 0) misses <= misses + 1;
            if (confidence == 0 && misses == 15) band_358 <= !band_358;
        end
        if (confidence[5]) present <= 1;
        if (confidence == 0) present <= 0;

        if (reset) {waiting, confidence, misses, band_358} <= {5'd16, 11'd0};
    end
endmodule
