// The fraction `part` / `whole`, a bit a clock. It is all ones if `part` is not the smaller.
`default_nettype none

module divider #(
    parameter BITS          = 12,
    parameter FRACTION_BITS = 8
) (
    input  wire                     clk,
    input  wire                     reset,
    input  wire                     start,
    input  wire [         BITS-1:0] part,      // taken at the start
    input  wire [         BITS-1:0] whole,     // must hold still until done
    output wire                     done,      // from FRACTION_BITS + 1 clocks after the start
    output wire [FRACTION_BITS-1:0] fraction
);
    reg [         BITS:0] remainder;  // the top bit, once set, stays: the result is too large
    reg [FRACTION_BITS:0] bits;       // a marker bit, which reaches the top as the last bit enters

    wire [BITS+1:0] trial = {1'b0, remainder[BITS-1:0], 1'b0} - {2'b00, whole};
    wire            fits  = !trial[BITS+1] || remainder[BITS];

    assign {done, fraction} = bits;

    always @(posedge clk) begin
        if (start) begin
            remainder <= {1'b0, part};
            bits      <= 1;
        end else if (!done) begin
            remainder <= fits ? {trial[BITS] || remainder[BITS], trial[BITS-1:0]} : remainder << 1;
            bits      <= {bits[FRACTION_BITS-1:0], fits};
        end
        if (reset) bits <= 1 << FRACTION_BITS;
    end
endmodule
