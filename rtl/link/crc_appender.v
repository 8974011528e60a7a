// Passes a frame on, and adds its CRC-32, low byte first.
`default_nettype none

module crc_appender (
    input  wire       clk,
    input  wire       reset,
    input  wire       in_valid,
    output wire       in_ready,
    input  wire [7:0] in_data,
    input  wire       in_last,
    output wire       out_valid,
    input  wire       out_ready,
    output wire [7:0] out_data,
    output wire       out_last
);
    reg [3:0] trailer;  // one-hot: the CRC byte on offer; 0 while the frame passes

    wire passing = trailer == 0;
    wire moves   = out_valid && out_ready;

    // Dividing the remainder by its own low byte shifts the next byte down, with no multiplexer.
    wire [ 7:0] low_byte;
    wire [23:0] unused_high;
    crc32 crc (
        .clk(clk), .clear(reset || moves && out_last), .valid(moves),
        .data(passing ? in_data : low_byte), .remainder({unused_high, low_byte})
    );

    assign in_ready  = passing && out_ready;
    assign out_valid = !passing || in_valid;
    assign out_data  = passing ? in_data : ~low_byte;
    assign out_last  = trailer[3];

    always @(posedge clk) begin
        if (moves) trailer <= {trailer[2:0], passing && in_last};
        if (reset) trailer <= 0;
    end
endmodule
