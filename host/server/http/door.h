/* A way in: one libmicrohttpd daemon with a thread for each client, and the limits on them. */
#ifndef HOST_SERVER_HTTP_DOOR_H
#define HOST_SERVER_HTTP_DOOR_H

#include <pthread.h>

#include "host/base/error.h"

enum { DOOR_MOST_CLIENTS = 256 };

struct door {
    struct server *server;
    bool has_tls, is_line;
    bool is_private; /* only this computer can reach it, so it is open until there are accounts */
    int patience_s;  /* for a request's head, and for any pause */
    int slowest;     /* bytes a second that an upload must keep up */

    struct MHD_Daemon *daemon;
    pthread_mutex_t lock;
    struct door_client {
        bool is_there;
        int socket;
        _Atomic int64_t deadline_ms; /* 0 while it is the server's turn */
    } clients[DOOR_MOST_CLIENTS];
};

/* Fill in the first fields beforehand. Takes over `listener`; with -1, use door_let_in(). */
bool door_open(struct door *door, int listener, struct scanrig_error *error);
/* These two are harmless on a door that is not open. */
void door_close(struct door *door);
void door_drop_stalled(struct door *door);

/* Returns the client's end of a new connection, or -1. */
int door_let_in(struct door *door);

#endif
