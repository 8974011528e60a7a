/* The server's TLS certificate, and the two digests by which a client knows one. */
#ifndef HOST_STATE_CERTIFICATE_H
#define HOST_STATE_CERTIFICATE_H

#include "host/state/state.h"

struct certificate_digests {
    char fingerprint[3 * 32]; /* SHA-256 of the certificate, as browsers show it: AB:CD:... */
    char key[56];             /* SHA-256 of its public key, as curl's --pinnedpubkey takes it */
};

struct certificate {
    char *chain, *key; /* PEM */
    struct certificate_digests digests;
};

/* Reads certificate.pem and key.pem, and makes them on first use. Destroy it either way. */
bool certificate_init(struct certificate *certificate, const struct state *state,
                      struct scanrig_error *error);
void certificate_destroy(struct certificate *certificate);

/* Of the first certificate in `pem`. */
bool certificate_digest(const char *pem, struct certificate_digests *digests,
                        struct scanrig_error *error);

#endif
