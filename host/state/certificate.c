/* The server's TLS certificate, and the two digests by which a client knows one. */
#include "host/state/certificate.h"

#include <gnutls/abstract.h>
#include <gnutls/crypto.h>
#include <gnutls/x509.h>
#include <string.h>
#include <unistd.h>

#define CHAIN_FILE "certificate.pem"
#define KEY_FILE   "key.pem"

enum { DAY_S = 86400, VALID_DAYS = 3650, DIGEST_SIZE = 32 };

static bool sound(int result, struct scanrig_error *error)
{
    return result >= 0 || error_set(error, "TLS certificate: %s", gnutls_strerror(result));
}

static bool add_name(gnutls_x509_crt_t made, int kind, const void *name, size_t size,
                     struct scanrig_error *error)
{
    return sound(gnutls_x509_crt_set_subject_alt_name(made, kind, name, size, GNUTLS_FSAN_APPEND),
                 error);
}

static bool sign_own(gnutls_x509_crt_t made, gnutls_x509_privkey_t key, struct scanrig_error *error)
{
    char host[HOST_NAME_MAX + 1] = "scanrig";
    uint8_t serial[8] = {1};
    time_t now = time(NULL);
    gethostname(host, sizeof host - 1);
    return sound(gnutls_rnd(GNUTLS_RND_NONCE, serial + 1, sizeof serial - 1), error) &&
           sound(gnutls_x509_crt_set_version(made, 3), error) &&
           sound(gnutls_x509_crt_set_serial(made, serial, sizeof serial), error) &&
           sound(gnutls_x509_crt_set_activation_time(made, now - DAY_S), error) &&
           sound(gnutls_x509_crt_set_expiration_time(made, now + VALID_DAYS * DAY_S), error) &&
           sound(gnutls_x509_crt_set_dn(made, "CN=scanrig", NULL), error) &&
           add_name(made, GNUTLS_SAN_DNSNAME, host, strlen(host), error) &&
           add_name(made, GNUTLS_SAN_DNSNAME, "localhost", strlen("localhost"), error) &&
           add_name(made, GNUTLS_SAN_IPADDRESS, (uint8_t[]){127, 0, 0, 1}, 4, error) &&
           sound(gnutls_x509_crt_set_key_purpose_oid(made, GNUTLS_KP_TLS_WWW_SERVER, 0), error) &&
           sound(gnutls_x509_crt_set_key(made, key), error) &&
           sound(gnutls_x509_crt_sign2(made, made, key, GNUTLS_DIG_SHA256, 0), error);
}

/* An elliptic curve keeps the handshake short, which counts on a phone line. The certificate is
 * written last, so that its presence means that both files are there. */
static bool create(const struct state *state, struct scanrig_error *error)
{
    gnutls_x509_privkey_t key = NULL;
    gnutls_x509_crt_t made = NULL;
    gnutls_datum_t key_text = {0}, text = {0};
    unsigned curve = GNUTLS_CURVE_TO_BITS(GNUTLS_ECC_CURVE_SECP256R1);
    bool created = sound(gnutls_x509_privkey_init(&key), error) &&
                   sound(gnutls_x509_privkey_generate(key, GNUTLS_PK_ECDSA, curve, 0), error) &&
                   sound(gnutls_x509_crt_init(&made), error) && sign_own(made, key, error) &&
                   sound(gnutls_x509_privkey_export2(key, GNUTLS_X509_FMT_PEM, &key_text), error) &&
                   sound(gnutls_x509_crt_export2(made, GNUTLS_X509_FMT_PEM, &text), error) &&
                   state_save(state, KEY_FILE, key_text.data, key_text.size, error) &&
                   state_save(state, CHAIN_FILE, text.data, text.size, error);
    gnutls_free(key_text.data);
    gnutls_free(text.data);
    gnutls_x509_crt_deinit(made);
    gnutls_x509_privkey_deinit(key);
    return created;
}

static bool load_text(const struct state *state, const char *name, char **text,
                      struct scanrig_error *error)
{
    struct file_content file;
    if (!state_load(state, name, &file, error))
        return false;
    *text = strndup((char *)file.data, file.size);
    free(file.data);
    return *text || error_no_memory(error);
}

bool certificate_init(struct certificate *certificate, const struct state *state,
                      struct scanrig_error *error)
{
    char path[STATE_PATH_SIZE];
    *certificate = (struct certificate){0};
    return (access(state_path(state, CHAIN_FILE, path), F_OK) == 0 || create(state, error)) &&
           load_text(state, CHAIN_FILE, &certificate->chain, error) &&
           load_text(state, KEY_FILE, &certificate->key, error) &&
           (certificate_digest(certificate->chain, &certificate->digests, error) ||
            error_prefix(error, "%s", path));
}

void certificate_destroy(struct certificate *certificate)
{
    free(certificate->chain);
    free(certificate->key);
    *certificate = (struct certificate){0};
}

static bool digest_key(gnutls_x509_crt_t parsed, struct certificate_digests *digests,
                       struct scanrig_error *error)
{
    gnutls_pubkey_t key = NULL;
    uint8_t digest[DIGEST_SIZE];
    gnutls_datum_t der = {0}, text = {0};
    bool made = sound(gnutls_pubkey_init(&key), error) &&
                sound(gnutls_pubkey_import_x509(key, parsed, 0), error) &&
                sound(gnutls_pubkey_export2(key, GNUTLS_X509_FMT_DER, &der), error) &&
                sound(gnutls_hash_fast(GNUTLS_DIG_SHA256, der.data, der.size, digest), error) &&
                sound(gnutls_base64_encode2(&(gnutls_datum_t){digest, DIGEST_SIZE}, &text), error);
    if (made)
        snprintf(digests->key, sizeof digests->key, "sha256//%.*s", (int)text.size, text.data);
    gnutls_free(der.data);
    gnutls_free(text.data);
    gnutls_pubkey_deinit(key);
    return made;
}

bool certificate_digest(const char *pem, struct certificate_digests *digests,
                        struct scanrig_error *error)
{
    gnutls_x509_crt_t parsed = NULL;
    gnutls_datum_t text = {(uint8_t *)pem, strlen(pem)};
    uint8_t digest[DIGEST_SIZE];
    size_t size = sizeof digest;
    bool made =
        sound(gnutls_x509_crt_init(&parsed), error) &&
        sound(gnutls_x509_crt_import(parsed, &text, GNUTLS_X509_FMT_PEM), error) &&
        sound(gnutls_x509_crt_get_fingerprint(parsed, GNUTLS_DIG_SHA256, digest, &size), error) &&
        digest_key(parsed, digests, error);
    char *end = digests->fingerprint;
    for (int i = 0; made && i < DIGEST_SIZE; i++)
        end += sprintf(end, i ? ":%02X" : "%02X", digest[i]);
    gnutls_x509_crt_deinit(parsed);
    return made;
}
