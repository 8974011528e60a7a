// Splits composite video into luma and chroma. Chroma is mixed down to U and V, and filtered by
// sums of 17 and of 7 samples, whose nulls fall on the PAL and the NTSC subcarrier at a 25 MHz
// clock. Mixing it back up and subtracting it leaves luma with a notch exactly on the subcarrier,
// locked or not.
`default_nettype none

module chroma_filter (
    input  wire               clk,
    input  wire               reset,
    input  wire        [ 7:0] sample,
    input  wire        [23:0] step,    // of the subcarrier's phase, this clock
    input  wire               trap,    // off for a source with no colour, which keeps its detail
    output wire signed [10:0] u,       // 17 clocks later; 5.45 for an amplitude of one code
    output wire signed [10:0] v,
    output reg  signed [11:0] luma     // 20 clocks later, in quarters of a code
);
    reg  [23:0] phase;
    wire [ 7:0] late_phase, late_sample;
    delay_line #(.BITS(8)) phase_delay (
        .clk(clk), .length(5'd16), .in(phase[23:16]), .out(late_phase)
    );
    delay_line #(.BITS(8)) sample_delay (.clk(clk), .length(5'd19), .in(sample), .out(late_sample));

    wire [15:0] down, up;  // sine in the low byte, which goes with U
    carrier_table down_table (
        .clk(clk), .phase(phase[23:16]), .sine(down[7:0]), .cosine(down[15:8])
    );
    carrier_table up_table (.clk(clk), .phase(late_phase), .sine(up[7:0]), .cosine(up[15:8]));

    reg signed [ 7:0] centred;
    reg signed [21:0] chroma;

    genvar n;
    generate
        for (n = 0; n < 2; n = n + 1) begin : axis
            reg signed  [15:0] mixed;
            wire signed [14:0] rough;
            wire signed [13:0] fine;
            (* keep *) reg signed [21:0] remixed;  // see tools/check_netlist.py
            moving_sum #(.BITS(15), .LENGTH(17)) first (
                .clk(clk), .in({{3{mixed[15]}}, mixed[15:4]}), .sum(rough)
            );
            moving_sum #(.BITS(14), .LENGTH(7)) second (
                .clk(clk), .in({{2{rough[14]}}, rough[14:3]}), .sum(fine)
            );
            always @(posedge clk) begin
                mixed   <= centred * $signed(down[8*n+:8]) + 16'sd8;
                remixed <= fine * $signed(up[8*n+:8]);
            end
            wire unused = &{mixed[3:0], rough[2:0]};
        end
    endgenerate

    assign u = axis[0].fine[13:3];
    assign v = axis[1].fine[13:3];

    wire [12:0] eighths = {2'd0, late_sample, 3'd0} - (trap ? chroma[21:9] : 13'd0);
    wire        unused  = &{chroma[8:0], eighths[0]};

    always @(posedge clk) begin
        phase   <= reset ? 0 : phase + step;
        centred <= sample ^ 8'h80;
        chroma  <= axis[0].remixed + axis[1].remixed;
        luma    <= eighths[12:1];
    end
endmodule
