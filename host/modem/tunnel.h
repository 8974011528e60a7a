/* Many connections through one call. It carries bytes and knows nothing of them. */
#ifndef HOST_MODEM_TUNNEL_H
#define HOST_MODEM_TUNNEL_H

#include "host/modem/hayes.h"

/* The caller's end has a listener, and the answering end has `connect`. */
struct tunnel_options {
    int listener;                  /* or -1 */
    int (*connect)(void *context); /* a socket that does not block, or -1 */
    /* Asked a few times a second. False ends the call with that error. May be null. */
    bool (*check)(void *context, struct scanrig_error *error);
    void *context;
};

/* Runs until the call ends or the modem's interrupt flag is raised, and `error` says which. */
void tunnel_run(struct modem *modem, const struct tunnel_options *options,
                struct scanrig_error *error);

#endif
