// The time and the date, in binary. Digits, names, 12 hours and eras are tables that the host
// makes.
`default_nettype none

module sign_calendar (
    input  wire        clk,
    input  wire        reset,
    input  wire        tick,            // each hundredth of a second
    input  wire        hold,            // a frame is being painted, and must show one time
    input  wire        load,
    input  wire [ 6:0] new_hundredths,
    input  wire [55:0] new_time,
    output wire [55:0] now,             // a byte each, from the second up to the year less 2000
    output reg         known
);
    reg [7:0] hundredths;  // runs past 99 during a hold, so that no time is lost
    reg [5:0] second, minute;
    reg [4:0] hour, day;
    reg [2:0] weekday;
    reg [3:0] month;
    reg [6:0] year;

    assign now = {1'd0, year, 4'd0, month, 3'd0, day, 5'd0, weekday, 3'd0, hour, 2'd0, minute,
                  2'd0, second};

    wire [4:0] last_day = month == 2 ? (year[1:0] == 0 ? 29 : 28) : month[0] != month[3] ? 31 : 30;

    wire new_second = known && (hundredths >= 100 && !hold || hundredths[7]);
    wire new_minute = new_second && second == 59;
    wire new_hour   = new_minute && minute == 59;
    wire new_day    = new_hour && hour == 23;
    wire new_month  = new_day && day == last_day;
    wire new_year   = new_month && month == 12;

    always @(posedge clk) begin
        hundredths <= hundredths + {7'd0, tick} - (new_second ? 8'd100 : 8'd0);
        if (new_second) second <= new_minute ? 0 : second + 1;
        if (new_minute) minute <= new_hour ? 0 : minute + 1;
        if (new_hour) hour <= new_day ? 0 : hour + 1;
        if (new_day) weekday <= weekday == 6 ? 0 : weekday + 1;
        if (new_day) day <= new_month ? 1 : day + 1;
        if (new_month) month <= new_year ? 1 : month + 1;
        if (new_year) year <= year + 1;
        if (new_year && year == 99) known <= 0;

        if (load) begin
            hundredths             <= {1'b0, new_hundredths};
            {hour, minute, second} <= {new_time[20:16], new_time[13:8], new_time[5:0]};
            {day, weekday}         <= {new_time[36:32], new_time[26:24]};
            {year, month}          <= {new_time[54:48], new_time[43:40]};
            known                  <= 1;
        end
        if (reset) known <= 0;
    end

    wire unused = &new_time;
endmodule
