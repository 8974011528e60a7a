// Sets the gain from the sync pulse's depth, once a field, so that a picture has one gain
// throughout.
`default_nettype none

module gain_control (
    input  wire        clk,
    input  wire        reset,
    input  wire        field_start,
    input  wire [14:0] depth,     // 128ths of a code; still during the broad pulses
    input  wire [ 9:0] contrast,  // the setting
    input  wire        setup,     // black stands 7.5 IRE above blanking
    output wire [13:0] gain,      // levels for a code, in 512ths; settles in 15 clocks
    output reg  [11:0] pedestal   // from blanking to black, in 16ths of a code
);
    // With set-up, white is 92.5/40 of the depth above black, not 7/3: 0.9% more gain.
    wire [14:0] levels = {5'd0, contrast} + (setup ? {12'd0, contrast[9:7]} + 15'd1 : 15'd0);
    wire [16:0] three  = {2'd0, depth} + {1'd0, depth, 1'd0};  // 7.5/40 is 3/16

    wire done;
    divider #(.BITS(15), .FRACTION_BITS(14)) divide (
        .clk(clk), .reset(reset), .start(field_start), .part(levels), .whole(depth), .done(done),
        .fraction(gain)
    );

    wire unused = &{done, three[6:0]};

    always @(posedge clk) begin
        if (field_start) pedestal <= setup ? {2'd0, three[16:7]} : 12'd0;
        if (reset) pedestal <= 0;
    end
endmodule
