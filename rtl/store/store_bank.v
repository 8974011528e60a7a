// One bank of single-port RAM, a byte wide. It is built from 16-bit words, the only width of the
// iCE40's SPRAM; on the ECP5 the same code becomes block RAM.
`default_nettype none

module store_bank #(
    parameter BYTES = 65536
) (
    input  wire                     clk,
    input  wire [$clog2(BYTES)-1:0] address,  // below BYTES
    input  wire                     write,
    input  wire [              7:0] wdata,
    output wire [              7:0] rdata     // a clock after a read
);
    reg [15:0] words[0:BYTES/2-1];
    reg [15:0] word;
    reg        upper;

    wire [$clog2(BYTES)-2:0] at = address[$clog2(BYTES)-1:1];

    assign rdata = upper ? word[15:8] : word[7:0];

    always @(posedge clk) begin
        upper <= address[0];
        if (write) begin
            if (address[0]) words[at][15:8] <= wdata;
            else words[at][7:0] <= wdata;
        end else begin
            word <= words[at];
        end
    end
endmodule
