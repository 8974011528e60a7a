// The clamp and the gain: from ADC codes to levels, with black at 0 and white at 255.
`default_nettype none

module level_scaler (
    input  wire               clk,
    input  wire        [11:0] black,       // 16ths of a code
    input  wire        [13:0] gain,        // levels for a code, in 512ths
    input  wire signed [ 7:0] brightness,
    input  wire               in_valid,
    input  wire               in_first,
    input  wire signed [11:0] in_value,    // quarters of a code
    output reg                out_valid,   // three clocks later
    output reg                out_first,
    output reg         [ 7:0] out_level
);
    reg        [ 1:0] valid, first;
    reg signed [14:0] above;
    reg signed [29:0] product;

    wire signed [17:0] halves = product[29:12] + {{9{brightness[7]}}, brightness, 1'b1};
    wire               unused = &{product[11:0], halves[0]};

    always @(posedge clk) begin
        {out_valid, valid} <= {valid, in_valid};
        {out_first, first} <= {first, in_first};
        if (in_valid) above <= {in_value[11], in_value, 2'd0} - {3'd0, black};
        if (valid[0]) product <= above * $signed({1'b0, gain});
        if (valid[1]) out_level <= halves[17] ? 8'd0 : halves[16:9] != 0 ? 8'd255 : halves[8:1];
    end
endmodule
