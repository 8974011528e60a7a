/* Deciding whether to trust a server's certificate, before any password is sent to it.
 * pins.json has a row for each HOST:PORT: {"fingerprint", "key"}, or {"authority": true}. */
#include <ctype.h>
#include <string.h>

#include "host/remote/remote.h"

#define PINS_FILE "pins.json"
#define PINS      "pins"
#define FINGERPRINT_HINT                                                                           \
    "If the server's was replaced, set SCANRIG_FINGERPRINT once to the fingerprint that 'scanrig " \
    "serve' prints there."

bool remote_explain(const struct remote *remote, CURLcode code, struct scanrig_error *error)
{
    if (code == CURLE_ABORTED_BY_CALLBACK)
        return error_interrupted(error);
    if (code == CURLE_SSL_PINNEDPUBKEYNOTMATCH)
        return error_set(error, "%s has another certificate than the one pinned", remote->place) ||
               error_hint(error, FINGERPRINT_HINT);
    error_set_cause(error, SCANRIG_LINK_LOST, "%s: %s", remote->place,
                    *remote->trouble ? remote->trouble : remote->curl.easy_strerror(code));
    return error_hint(error, "Check that 'scanrig serve' runs there, at that address.");
}

static void set_checks(struct remote *remote, bool asks_authority)
{
    remote->curl.easy_setopt(remote->handle, CURLOPT_SSL_VERIFYPEER, asks_authority ? 1L : 0L);
    remote->curl.easy_setopt(remote->handle, CURLOPT_SSL_VERIFYHOST, asks_authority ? 2L : 0L);
}

/* Only the handshake: no request is sent. */
static CURLcode greet(struct remote *remote, bool asks_authority)
{
    set_checks(remote, asks_authority);
    remote->curl.easy_setopt(remote->handle, CURLOPT_CONNECT_ONLY, 1L);
    remote->curl.easy_setopt(remote->handle, CURLOPT_CERTINFO, 1L);
    CURLcode code = remote->curl.easy_perform(remote->handle);
    remote->curl.easy_setopt(remote->handle, CURLOPT_CONNECT_ONLY, 0L);
    return code;
}

static bool look_at_certificate(struct remote *remote, struct certificate_digests *digests,
                                struct scanrig_error *error)
{
    static const char label[] = "Cert:";
    struct curl_certinfo *chain = NULL;
    CURLcode code = greet(remote, false);
    if (code != CURLE_OK)
        return remote_explain(remote, code, error);
    remote->curl.easy_getinfo(remote->handle, CURLINFO_CERTINFO, &chain);
    struct curl_slist *fact = chain && chain->num_of_certs ? chain->certinfo[0] : NULL;
    for (; fact; fact = fact->next)
        if (strncmp(fact->data, label, strlen(label)) == 0)
            return certificate_digest(fact->data + strlen(label), digests, error);
    return error_set(error, "%s showed no certificate", remote->place);
}

/* Case, colons and spaces do not count. */
static bool is_same_fingerprint(const char *one, const char *other)
{
    for (;; one++, other++) {
        one += strspn(one, ": \r\n");
        other += strspn(other, ": \r\n");
        if (!*one || toupper((uint8_t)*one) != toupper((uint8_t)*other))
            return !*one && !*other;
    }
}

static bool insist_on(struct remote *remote, const char *key, struct scanrig_error *error)
{
    if (!*key || remote->curl.easy_setopt(remote->handle, CURLOPT_PINNEDPUBLICKEY, key) != CURLE_OK)
        return error_set(error, "the certificate of %s cannot be pinned", remote->place);
    set_checks(remote, false);
    return true;
}

static bool pin(struct remote *remote, const struct state *state, const char *fingerprint,
                struct scanrig_error *error)
{
    struct certificate_digests seen;
    if (!look_at_certificate(remote, &seen, error))
        return false;
    if (fingerprint && !is_same_fingerprint(fingerprint, seen.fingerprint))
        return error_set(error, "%s has the fingerprint %s, not the one given", remote->place,
                         seen.fingerprint);
    memcpy(remote->new_pin, seen.fingerprint, sizeof remote->new_pin);
    return insist_on(remote, seen.key, error) &&
           state_set_row(state, PINS_FILE, PINS, remote->place,
                         json_pack("{ss ss}", "fingerprint", seen.fingerprint, "key", seen.key),
                         error);
}

/* That an authority vouched for a server is remembered too. Otherwise each visit would be a first
 * one, at which any impostor is pinned. */
static bool ask_authority(struct remote *remote, const struct state *state, bool is_first_visit,
                          struct scanrig_error *error)
{
    CURLcode code = greet(remote, true);
    if (code == CURLE_OK)
        return !is_first_visit || state_set_row(state, PINS_FILE, PINS, remote->place,
                                                json_pack("{sb}", "authority", true), error);
    if (code != CURLE_PEER_FAILED_VERIFICATION && code != CURLE_SSL_CACERT_BADFILE)
        return remote_explain(remote, code, error);
    if (is_first_visit)
        return pin(remote, state, NULL, error);
    error_set(error, "no authority vouches for the certificate of %s any more: %s", remote->place,
              remote->trouble);
    return error_hint(error, FINGERPRINT_HINT);
}

bool remote_trust(struct remote *remote, const char *fingerprint, struct scanrig_error *error)
{
    struct state state;
    json_t *pins =
        state_open(&state, NULL, error) ? state_load_table(&state, PINS_FILE, PINS, error) : NULL;
    if (!pins)
        return false;
    const char *known = "", *key = "";
    json_t *row = json_object_get(pins, remote->place);
    json_unpack(row, "{ss ss}", "fingerprint", &known, "key", &key);
    bool trusted;
    if (fingerprint && !is_same_fingerprint(fingerprint, known))
        trusted = pin(remote, &state, fingerprint, error);
    else if (!row || json_is_true(json_object_get(row, "authority")))
        trusted = ask_authority(remote, &state, !row, error);
    else
        trusted = insist_on(remote, key, error);
    json_decref(pins);
    return trusted;
}
