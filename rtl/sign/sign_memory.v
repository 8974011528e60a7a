// The sign's 128 KB: two playlists from the bottom up and two frames from the top down, each pair
// interleaved by word. One access a clock: the scanner first, then the host, then the player.
`default_nettype none

module sign_memory (
    input  wire        clk,
    input  wire        reset,
    input  wire        swap_playlists,
    input  wire        swap_frames,
    output reg  [15:0] rdata,           // for the scanner and the player
    // The scanner reads the front frame, at most every second clock. Data comes three clocks later
    input  wire        scan_read,
    input  wire [13:0] scan_word,
    // The player reads the playlist in play, and writes the back frame
    input  wire        player_valid,    // dropping it gives up the access
    input  wire        player_write,
    input  wire [14:0] player_word,
    input  wire [15:0] player_wdata,
    output wire        player_ready,
    // The host reaches all of it as the store, or only the spare playlist
    input  wire        store_select,
    input  wire        playlist_select,
    input  wire        bus_write,
    input  wire [19:0] bus_offset,
    input  wire [ 7:0] bus_wdata,
    output wire        bus_ready,
    output wire [ 7:0] bus_rdata
);
    localparam STORE_BYTES = 131072, PLAYLIST_BYTES = 40576;

    reg        playing, front;  // which of each pair
    reg [15:0] word, wdata;
    reg [ 1:0] write;           // a bit for each bank
    reg [ 2:0] host_stage, player_stage;

    wire host_goes   = (store_select || playlist_select) && host_stage == 0 && !scan_read;
    wire player_goes = player_valid && player_stage == 0 && !scan_read && !host_goes;
    wire in_range    = store_select ? bus_offset < STORE_BYTES : bus_offset < PLAYLIST_BYTES;

    wire [15:0] banks_rdata;

    assign player_ready = player_stage[2];
    assign bus_ready    = host_stage[2];
    assign bus_rdata    = bus_offset[0] ? rdata[15:8] : rdata[7:0];

    always @(posedge clk) begin
        if (scan_read) word <= ~{1'b0, scan_word, front};
        else if (host_goes) word <= store_select ? bus_offset[16:1] : {bus_offset[15:1], !playing};
        else if (player_write) word <= ~{1'b0, player_word[13:0], !front};
        else word <= {player_word, playing};

        wdata <= host_goes ? {bus_wdata, bus_wdata} : player_wdata;
        write <= host_goes && bus_write && in_range ? 2'b01 << bus_offset[0] :
                 player_goes && player_write ? 2'b11 : 2'b00;
        rdata <= banks_rdata;

        host_stage   <= {host_stage[1:0], host_goes};
        player_stage <= player_valid ? {player_stage[1:0], player_goes} : 3'd0;
        if (swap_playlists) playing <= !playing;
        if (swap_frames) front <= !front;

        if (reset) {playing, front, write, host_stage, player_stage} <= 0;
    end

    genvar n;
    generate
        for (n = 0; n < 2; n = n + 1) begin : parity
            wire [7:0] unused_side;
            store_bank #(.BYTES(STORE_BYTES / 2), .SIDE(0)) bank (
                .clk(clk), .address(word), .write(write[n]), .wdata(wdata[8*n+:8]),
                .rdata(banks_rdata[8*n+:8]), .side_address(word), .side_rdata(unused_side)
            );
        end
    endgenerate
endmodule
