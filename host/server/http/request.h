/* One request as a route sees it: who asks, and with which fields. */
#ifndef HOST_SERVER_HTTP_REQUEST_H
#define HOST_SERVER_HTTP_REQUEST_H

#include <microhttpd.h>

#include "host/server/server.h"

/* In bytes: a playlist, glyphs or a picture for the sign; any other file, either way. */
enum { REQUEST_MOST_DOCUMENT = 1 << 20, REQUEST_MOST_FILE = 16 << 20 };

struct request {
    struct server *server;
    struct door *door;
    struct MHD_Connection *connection;
    const char *method, *path;

    const struct route *route;
    char from[INET6_ADDRSTRLEN]; /* an address, or "modem" */
    char token[GATE_TOKEN_SIZE]; /* of its session; empty on a server with no accounts */
    struct account account;
    size_t promised;          /* the body's length */
    struct file_content body; /* a zero follows it */
    json_t *fields;           /* of the query and a JSON body, as text */
    struct scanrig *rig;      /* for a route that takes it */
    char detail[320];         /* for the log, in place of the fields */

    unsigned status;
    struct MHD_Response *reply;
    bool is_answered;
};

/* Fills in `fields`, once the body is there. It refuses those that the route does not take. */
bool request_read_fields(struct request *request, struct scanrig_error *error);
/* The body, if it is a JSON object; otherwise null. */
json_t *request_parse_json(const struct request *request, struct scanrig_error *error);

/* Null if there is none. */
const char *request_header(const struct request *request, const char *name);
const char *request_field(const struct request *request, const char *name);
/* Fails if the field was not given. */
bool request_require(const struct request *request, const char *name, struct scanrig_error *error);

/* These leave the result as it is when the field was not given. */
bool request_integer(const struct request *request, const char *name, int low, int high, int *value,
                     struct scanrig_error *error);
bool request_real(const struct request *request, const char *name, double low, double high,
                  double *value, struct scanrig_error *error);
bool request_choice(const struct request *request, const char *name, const char *const *choices,
                    int *index, struct scanrig_error *error);
bool request_flag(const struct request *request, const char *name, bool *value,
                  struct scanrig_error *error);
/* WIDTHxHEIGHT, or "auto" for zeros. */
bool request_size(const struct request *request, const char *name, int *width, int *height,
                  struct scanrig_error *error);

/* The field "path", as "card:/...". It must be given, and may not have ".." in it. */
enum { REQUEST_PATH_SIZE = FAT_PATH_SIZE };
bool request_card_path(const struct request *request, char path[REQUEST_PATH_SIZE],
                       struct scanrig_error *error);

#endif
