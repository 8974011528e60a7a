/* Time for time-outs, in milliseconds that never run backwards. */
#ifndef HOST_BASE_CLOCK_H
#define HOST_BASE_CLOCK_H

#include <stdint.h>

int64_t clock_now_ms(void);

/* A signal ends the sleep early. */
void clock_sleep_ms(int64_t ms);

#endif
