/* Making the reply to a request. The makers are true, so that a route can end with one. */
#ifndef HOST_SERVER_HTTP_REPLY_H
#define HOST_SERVER_HTTP_REPLY_H

#include "host/server/http/request.h"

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
