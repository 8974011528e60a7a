/* The console and the API for one rig. docs/server.md says how it works, docs/api.md what it says.
 *
 * A request comes in by http/, is checked by access/, and is answered by one of routes/. A route
 * borrows the rig from station/, whose own thread captures the pictures that feed/ hands out. */
#ifndef HOST_SERVER_SERVER_H
#define HOST_SERVER_SERVER_H

#include "host/base/address.h"
#include "host/server/access/gate.h"
#include "host/server/answerer.h"
#include "host/server/http/door.h"
#include "host/server/station/show_runner.h"
#include "host/server/station/station.h"
#include "host/state/certificate.h"

/* The strings must outlast the server, and any may be null. */
struct server_options {
    const char *listen, *state, *device;
    const char *proxy; /* the URL at which a proxy offers the server, and does the TLS */
    const char *names; /* by which clients reach this computer, divided by commas */
    const char *modem, *modem_setup;
    bool wants_tls; /* on loopback too */
    struct scanrig_capture_options format;
};

struct server {
    struct server_options options;
    struct state state;
    struct certificate certificate; /* all zero if no door has TLS */
    struct journal journal;
    struct gate gate;
    struct feed feed;
    struct station station;
    struct show_runner show;
    pthread_mutex_t sign_files; /* so that what is stored is what was sent last */

    struct door network, line;
    struct answerer answerer;
    union address address;
    char url[ADDRESS_TEXT_SIZE + 16];
    char proxy_origin[300];    /* empty if there is no proxy */
    char run[GATE_TOKEN_SIZE]; /* differs at each start, for entity tags */
};

/* Opens the doors. station_start() then brings in the rig. Null on failure. */
struct server *server_open(const struct server_options *options, struct scanrig_error *error);
/* Drops the clients that have stalled. Call it a few times a second. */
void server_tick(struct server *server);
/* `server` may be null. */
void server_close(struct server *server);

#endif
