// Shifts out a symbol for each lane, and the clock lane, two bits at a time. It runs on the fast
// clock, five times the pixel clock from the same PLL. The end of reset sets its phase once, so
// that it takes the symbols midway between two pixel clocks.
`default_nettype none

module tmds_serializer (
    input  wire        clk,      // the fast clock
    input  wire        reset,    // of the pixel clock
    input  wire [29:0] symbols,  // lane 0 lowest; from the pixel clock
    output wire [ 3:0] first,    // a bit for each lane; the clock is lane 3
    output wire [ 3:0] second
);
    reg [ 1:0] held;
    reg [ 4:0] turn;  // one-hot
    reg [39:0] bits;

    assign first  = {bits[30], bits[20], bits[10], bits[0]};
    assign second = {bits[31], bits[21], bits[11], bits[1]};

    always @(posedge clk) begin
        held <= {held[0], reset};
        turn <= held[1] ? 5'b00001 : {turn[3:0], turn[4]};
        bits <= turn[0] ? {10'b00000_11111, symbols} : bits >> 2;
    end
endmodule
