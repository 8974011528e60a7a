/* Sending a program to a rig's sign. */
#ifndef HOST_SIGN_RIG_SEND_H
#define HOST_SIGN_RIG_SEND_H

#include "host/sign/program/program.h"

/* This computer's local time. `hundredths` may be null. */
struct tm sign_local_time(int *hundredths);

/* Also sets the sign's clock from this computer's, if the program needs it and it is not set. */
bool sign_send(struct scanrig *rig, const struct sign_program *program,
               struct scanrig_error *error);

#endif
