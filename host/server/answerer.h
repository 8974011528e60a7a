/* Answers the phone, and leads each call to the server's line door. */
#ifndef HOST_SERVER_ANSWERER_H
#define HOST_SERVER_ANSWERER_H

#include <pthread.h>
#include <stdatomic.h>

#include "host/modem/hayes.h"

/* Zero it first. */
struct answerer {
    struct server *server;
    struct modem modem;
    volatile sig_atomic_t must_stop;
    pthread_t thread;
    bool has_thread;

    /* Of the current call */
    atomic_int rate;
    atomic_bool has_login;
    int64_t began_ms;
};

/* Fails if there is no modem now. One that goes later is looked for again. `setup` may be null. */
bool answerer_start(struct answerer *answerer, struct server *server, const char *path,
                    const char *setup, struct scanrig_error *error);
/* Hangs up. Harmless if it never started. */
void answerer_stop(struct answerer *answerer);

#endif
