/* One request as a route sees it: who asks, with which fields, and the reply. */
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

/* Null if there is none. */
const char *request_header(const struct request *request, const char *name);
const char *request_field(const struct request *request, const char *name);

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
enum { REQUEST_PATH_SIZE = 4096 };
bool request_card_path(const struct request *request, char path[REQUEST_PATH_SIZE],
                       struct scanrig_error *error);

/* ---- Replying (reply.c). Each is true, so that a route can end with it. */

/* Takes over `response`, and adds the headers that every reply has. */
bool reply_with(struct request *request, unsigned status, const char *type,
                struct MHD_Response *response);
/* Copies the data. */
bool reply_bytes(struct request *request, unsigned status, const char *type, const void *data,
                 size_t size);
/* Frees `result`. */
bool reply_json(struct request *request, json_t *result);
/* `location` is relative, so that it holds under any sub-path. */
bool reply_redirect(struct request *request, const char *location);
/* A 304, if the client has the content that `tag` stands for. */
bool reply_if_unchanged(struct request *request, const char *tag);

/* Adds a header to the reply, or replaces it. */
void reply_header(struct request *request, const char *name, const char *format, ...)
    PRINTF_LIKE(3);

/* With a `status` of 0, the error's cause decides it. */
void reply_error(struct request *request, unsigned status, const struct scanrig_error *error);

#endif
