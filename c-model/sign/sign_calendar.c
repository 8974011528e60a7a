/* The time and the date. */
#include "c-model/sign/sign_calendar.h"

#include <string.h>

enum { LONGEST_HOLD = 28 }; /* hundredths */

static int days_in(int month, int year)
{
    static const int days[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    return days[(month + 11) % 12] + (month == 2 && year % 4 == 0);
}

/* True if the field went round. */
static bool count(uint8_t *field, int first, int last)
{
    bool round = *field == last;
    *field = round ? first : *field + 1;
    return round;
}

/* False past the end of 2099. */
static bool add_second(uint8_t *now)
{
    if (!count(&now[SOURCE_SECOND], 0, 59) || !count(&now[SOURCE_MINUTE], 0, 59) ||
        !count(&now[SOURCE_HOUR], 0, 23))
        return true;
    count(&now[SOURCE_WEEKDAY], 0, 6);
    return !count(&now[SOURCE_DAY], 1, days_in(now[SOURCE_MONTH], now[SOURCE_YEAR])) ||
           !count(&now[SOURCE_MONTH], 1, 12) || !count(&now[SOURCE_YEAR], 0, 99);
}

void sign_calendar_step(struct sign_calendar *calendar)
{
    if (calendar->in.load) {
        memcpy(calendar->out.now, calendar->in.new_time, CALENDAR_FIELDS);
        calendar->hundredths = calendar->in.new_hundredths;
        calendar->out.known = true;
    } else if (calendar->out.known) {
        if (calendar->hundredths >= 100 + (calendar->in.hold ? LONGEST_HOLD : 0)) {
            calendar->hundredths -= 100;
            calendar->out.known = add_second(calendar->out.now);
        }
        calendar->hundredths += calendar->in.tick;
    }
}
