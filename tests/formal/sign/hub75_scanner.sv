// A HUB75 panel is dark whenever its row changes or its latch is open, and no row stays lit for
// longer than the longest pass, however the lines stall. The settings may be any.
`default_nettype none

module hub75_scanner_proof (
    input wire        clk,
    input wire        run, fm6126a, falling_clock, line_valid,
    input wire [ 2:0] sweeps, order,
    input wire [ 4:0] line_row, line_sweep,
    input wire [ 7:0] chain, blanking, brightness,
    input wire [10:0] slot,
    input wire [23:0] line_data
);
    localparam LONGEST_LIGHT = 4094;

    wire [7:0] line_column;
    wire [5:0] panel_rgb;
    wire [4:0] panel_row;
    wire       line_ready, panel_clock, panel_latch, panel_lit;
    hub75_scanner dut (.*);

    (* hierconn *) wire [11:0] \dut.light_left , \dut.slot_left , \dut.length , \dut.dimmed ;
    (* hierconn *) wire [ 2:0] \dut.state , \dut.pass ;
    (* hierconn *) wire        \dut.slot_over ;
    wire needs_dark = \dut.state >= 4 || \dut.state == 2 && \dut.pass < 4;  // SETTLE on; a command

    reg [ 4:0] was_row = 0;
    reg [13:0] was_settings;
    reg [11:0] lit_for = 0, was_length;
    reg        was_lit = 0, was_running = 0, started = 0;
    always @(posedge clk) begin
        {was_row, was_lit, was_running, started} <= {panel_row, panel_lit, run, 1'b1};
        {was_settings, was_length}               <= {slot, sweeps, \dut.length };
        lit_for <= panel_lit ? lit_for + 1 : 0;
    end

    // Reset stops the scan, and so does a write to the panel's settings.
    always @* if (!started || was_settings != {slot, sweeps}) assume (!run);

    always @* if (started) begin
        if (panel_row != was_row) dark_as_the_row_changes: assert (!panel_lit && !was_lit);
        if (panel_latch) dark_while_latching: assert (!panel_lit);
        if (!was_running) dark_when_stopped: assert (!panel_lit);
        never_stays_lit: assert (lit_for <= LONGEST_LIGHT);

        // These make the rest inductive.
        only_dims:    assert (\dut.dimmed <= was_length);
        within_slot:  assert (\dut.light_left <= (\dut.slot_over ? 0 : \dut.slot_left ));
        light_counts: assert (13'd0 + lit_for + \dut.light_left + panel_lit <= LONGEST_LIGHT);
        if (needs_dark) slot_is_over: assert (\dut.slot_over && !panel_lit);
        if (panel_latch) latches_then: assert (needs_dark && \dut.state != 4);

        row_changes:     cover (panel_row != was_row && was_row != 0);
        lit_and_stalled: cover (panel_lit && line_ready && !line_valid);
    end
endmodule
