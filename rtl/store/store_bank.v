// One bank of RAM, a byte wide. It is built from 16-bit words, the only width of the iCE40's SPRAM.
// On the ECP5 the same code becomes block RAM, which has a second port to read from.
`default_nettype none

module store_bank #(
    parameter BYTES = 65536,
    parameter SIDE  = 1       // has the second port
) (
    input  wire                     clk,
    input  wire [$clog2(BYTES)-1:0] address,       // below BYTES
    input  wire                     write,
    input  wire [              7:0] wdata,
    output wire [              7:0] rdata,         // a clock after a read
    input  wire [$clog2(BYTES)-1:0] side_address,
    output wire [              7:0] side_rdata     // a clock later; unknown if it is being written
);
    localparam BITS = $clog2(BYTES);

    (* no_rw_check *) reg [15:0] words[0:BYTES/2-1];
    reg [15:0] word, side_word;
    reg        upper, side_upper;

    wire [BITS-2:0] at = address[BITS-1:1];

    assign rdata      = upper ? word[15:8] : word[7:0];
    assign side_rdata = side_upper ? side_word[15:8] : side_word[7:0];

    always @(posedge clk) begin
        upper <= address[0];
        if (write) begin
            if (address[0]) words[at][15:8] <= wdata;
            else words[at][7:0] <= wdata;
        end else begin
            word <= words[at];
        end

        side_upper <= side_address[0];
        side_word  <= SIDE ? words[side_address[BITS-1:1]] : 16'd0;
    end
endmodule
