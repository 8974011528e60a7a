/* Waiting for another thread, against the clock of clock_now_ms(). */
#ifndef HOST_SERVER_WAIT_H
#define HOST_SERVER_WAIT_H

#include <pthread.h>
#include <stdbool.h>
#include <stdint.h>
#include <time.h>

/* False once the deadline has passed. */
static inline bool wait_until(pthread_cond_t *change, pthread_mutex_t *lock, int64_t deadline_ms)
{
    struct timespec deadline = {deadline_ms / 1000, deadline_ms % 1000 * 1000000};
    return pthread_cond_clockwait(change, lock, CLOCK_MONOTONIC, &deadline) == 0;
}

#endif
