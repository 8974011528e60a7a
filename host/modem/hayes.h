/* A Hayes modem on a serial port: calling, answering and hanging up. */
#ifndef HOST_MODEM_HAYES_H
#define HOST_MODEM_HAYES_H

#include "host/base/error.h"

struct modem {
    const char *path;
    const char *setup; /* the owner's own AT command, sent last; may be null */
    const volatile sig_atomic_t *interrupt;

    int port;     /* -1 if it is not open */
    int rate;     /* of the call, in bits a second */
    bool has_dcd; /* the carrier's own wire was seen to rise */
};

/* Needs the first three fields. Ends any call that the modem is in. Close it either way. */
bool modem_open(struct modem *modem, struct scanrig_error *error);
void modem_close(struct modem *modem);

bool modem_check_number(const char *number, struct scanrig_error *error);
/* The cause is SCANRIG_BUSY if the line is. */
bool modem_dial(struct modem *modem, const char *number, struct scanrig_error *error);

/* False only if the port fails. */
bool modem_await_ring(struct modem *modem, int wait_ms, bool *rings, struct scanrig_error *error);
bool modem_answer(struct modem *modem, struct scanrig_error *error);

/* True too if there is no wire to tell by. */
bool modem_has_carrier(const struct modem *modem);
/* Takes a few seconds at most, and is not interrupted. */
void modem_hang_up(struct modem *modem);

#endif
