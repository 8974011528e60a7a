/* The time and the date, from 2000 to 2099. */
#ifndef C_MODEL_SIGN_SIGN_CALENDAR_H
#define C_MODEL_SIGN_SIGN_CALENDAR_H

#include "c-model/sign/sign_format.h"

enum { CALENDAR_FIELDS = SOURCE_YEAR + 1 };

struct sign_calendar {
    struct {
        bool tick, hold, load;
        uint8_t new_hundredths, new_time[CALENDAR_FIELDS];
    } in;
    struct {
        uint8_t now[CALENDAR_FIELDS]; /* by enum sign_source */
        bool known;
    } out;
    int hundredths;
};

void sign_calendar_step(struct sign_calendar *calendar);

#endif
