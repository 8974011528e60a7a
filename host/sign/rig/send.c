/* Sending a program to a rig's sign. */
#include "host/sign/rig/send.h"

struct tm sign_local_time(int *hundredths)
{
    struct timespec now;
    struct tm local;
    clock_gettime(CLOCK_REALTIME, &now);
    if (hundredths)
        *hundredths = (int)(now.tv_nsec / 10000000);
    tzset();
    return *localtime_r(&now.tv_sec, &local);
}

static bool start_clock(struct scanrig *rig, struct scanrig_error *error)
{
    struct scanrig_sign_state state;
    if (!scanrig_sign_get_state(rig, &state, error))
        return false;
    int hundredths;
    struct tm now = sign_local_time(&hundredths);
    return state.time_known || scanrig_sign_set_time(rig, &now, hundredths, error);
}

/* The clock comes first, or a message with the time would be left out of the first round. */
bool sign_send(struct scanrig *rig, const struct sign_program *program, struct scanrig_error *error)
{
    return (!program->shows_time || start_clock(rig, error)) &&
           scanrig_sign_play(rig, program->data, program->size, error);
}
