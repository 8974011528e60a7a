/* A client for the API of `scanrig serve`. */
#ifndef HOST_REMOTE_REMOTE_H
#define HOST_REMOTE_REMOTE_H

#include "host/remote/curl_loader.h"
#include "host/state/certificate.h"

enum { REMOTE_MOST_UPLOAD = 16 << 20 };

struct remote_options {
    const char *url;         /* https://[NAME[:PASSWORD]@]HOST[:PORT][/PATH]; http on loopback */
    const char *password;    /* if the URL has none; otherwise ~/.netrc is tried */
    const char *fingerprint; /* that the certificate must have; it replaces any pin */
    const volatile sig_atomic_t *interrupt;
};

struct remote {
    struct curl_calls curl;
    CURL *handle;
    CURLU *url;      /* with no name or password in it */
    char place[320]; /* HOST:PORT */
    char new_pin[sizeof((struct certificate_digests){0}.fingerprint)]; /* if this run made it */
    char trouble[CURL_ERROR_SIZE];
};

bool remote_is_named(const char *device);
/* Whether the URL has a name but no password. */
bool remote_lacks_password(const char *url);

/* A certificate that no authority vouches for is pinned at the first visit, in the state folder.
 * Close the remote either way, and do not move it. */
bool remote_open(struct remote *remote, const struct remote_options *options,
                 struct scanrig_error *error);
void remote_close(struct remote *remote);

struct remote_request {
    const char *method, *route; /* the route is below /api/v1/ */
    json_t *fields;             /* texts; may be null */
    struct file_content body;
};

/* The server's error becomes ours. The caller frees `reply->data`. */
bool remote_fetch(struct remote *remote, const struct remote_request *request,
                  struct file_content *reply, struct scanrig_error *error);
/* Null on failure. */
json_t *remote_ask(struct remote *remote, const struct remote_request *request,
                   struct scanrig_error *error);

/* ---- For remote.c (trust.c) */

bool remote_trust(struct remote *remote, const char *fingerprint, struct scanrig_error *error);
/* Always false. */
bool remote_explain(const struct remote *remote, CURLcode code, struct scanrig_error *error);

#endif
