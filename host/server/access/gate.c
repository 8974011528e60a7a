/* Logins: passwords, sessions, and the limit on wrong guesses. */
#include "host/server/access/gate.h"

#include <gnutls/crypto.h>
#include <gnutls/gnutls.h>
#include <string.h>
#include <unistd.h>

#include "host/base/clock.h"

enum { IDLE_MS = 12 * 3600 * 1000, TOKEN_BYTES = GATE_TOKEN_SIZE / 2 };

static struct stat look_at_file(const struct gate *gate)
{
    char path[STATE_PATH_SIZE];
    struct stat status = {0};
    stat(state_path(gate->state, ACCOUNTS_FILE, path), &status);
    return status;
}

bool gate_init(struct gate *gate, const struct state *state, struct scanrig_error *error)
{
    *gate = (struct gate){state, PTHREAD_MUTEX_INITIALIZER, .hashing = PTHREAD_MUTEX_INITIALIZER};
    gate->loaded = look_at_file(gate);
    gate->accounts = accounts_load(state, error);
    return gate->accounts && (getentropy(gate->secret, sizeof gate->secret) == 0 ||
                              error_from_errno(error, "random numbers"));
}

void gate_destroy(struct gate *gate)
{
    json_decref(gate->accounts);
    pthread_mutex_destroy(&gate->lock);
    pthread_mutex_destroy(&gate->hashing);
}

static void lock_and_refresh(struct gate *gate)
{
    pthread_mutex_lock(&gate->lock);
    struct stat now = look_at_file(gate);
    struct scanrig_error ignored;
    if (gate->accounts && now.st_ino == gate->loaded.st_ino &&
        memcmp(&now.st_ctim, &gate->loaded.st_ctim, sizeof now.st_ctim) == 0)
        return;
    json_decref(gate->accounts);
    gate->accounts = accounts_load(gate->state, &ignored);
    gate->loaded = now;
}

bool gate_has_accounts(struct gate *gate)
{
    lock_and_refresh(gate);
    bool any = !gate->accounts || json_object_size(gate->accounts);
    pthread_mutex_unlock(&gate->lock);
    return any;
}

static struct gate_session *find_session(struct gate *gate, const char *token)
{
    for (int i = 0; strlen(token) == GATE_TOKEN_SIZE - 1 && i < GATE_SESSIONS; i++)
        if (gnutls_memcmp(gate->sessions[i].token, token, GATE_TOKEN_SIZE) == 0)
            return &gate->sessions[i];
    return NULL;
}

struct account gate_find(struct gate *gate, const char *token)
{
    struct account account = {0};
    lock_and_refresh(gate);
    struct gate_session *session = find_session(gate, token);
    if (session) {
        account = accounts_find(gate->accounts, session->account.name);
        if (strcmp(account.hash, session->account.hash) == 0 &&
            clock_now_ms() - session->used_ms < IDLE_MS) {
            session->used_ms = clock_now_ms();
        } else {
            *session = (struct gate_session){0};
            account = (struct account){0};
        }
    }
    pthread_mutex_unlock(&gate->lock);
    return account;
}

static void open_session(struct gate *gate, const struct account *account, const char *token)
{
    pthread_mutex_lock(&gate->lock);
    struct gate_session *oldest = gate->sessions;
    for (int i = 0; i < GATE_SESSIONS; i++)
        if (gate->sessions[i].used_ms < oldest->used_ms)
            oldest = &gate->sessions[i];
    *oldest = (struct gate_session){.account = *account, .used_ms = clock_now_ms()};
    memcpy(oldest->token, token, GATE_TOKEN_SIZE);
    pthread_mutex_unlock(&gate->lock);
}

void gate_log_out(struct gate *gate, const char *token)
{
    pthread_mutex_lock(&gate->lock);
    struct gate_session *session = find_session(gate, token);
    if (session)
        *session = (struct gate_session){0};
    pthread_mutex_unlock(&gate->lock);
}

/* Null if the table is full, so that a flood cannot wipe anyone's record. `taken` is not reused. */
static struct gate_strikes *find_strikes(struct gate *gate, const char *kind, const char *name,
                                         const struct gate_strikes *taken)
{
    struct gate_strikes fresh = {0}, *spare = NULL;
    int64_t now_ms = clock_now_ms();
    snprintf(fresh.key, sizeof fresh.key, "%s %s", kind, name);
    for (struct gate_strikes *each = gate->strikes; each < gate->strikes + GATE_STRIKES; each++) {
        if (each->until_ms > now_ms && strcmp(each->key, fresh.key) == 0)
            return each;
        if (each->until_ms <= now_ms && each != taken)
            spare = each;
    }
    if (spare)
        *spare = fresh;
    return spare;
}

static enum gate_verdict judge(struct gate *gate, const char *from, const char *name,
                               const char *password, const char *token)
{
    if (gate_find(gate, token).role != ROLE_NONE)
        return GATE_ADMITTED; /* while this request waited, its twin was let in */
    struct gate_strikes *place = find_strikes(gate, "from", from, NULL);
    struct gate_strikes *person = find_strikes(gate, "name", name, place);
    if (!place || !person || place->count >= GATE_MOST_FROM_A_PLACE ||
        person->count >= GATE_MOST_FOR_A_NAME)
        return GATE_TOO_MANY;
    lock_and_refresh(gate);
    struct account account = accounts_find(gate->accounts, name);
    pthread_mutex_unlock(&gate->lock);
    if (account_has_password(&account, password)) {
        open_session(gate, &account, token);
        return GATE_ADMITTED;
    }
    place->count++;
    person->count++;
    place->until_ms = person->until_ms = clock_now_ms() + GATE_STRIKE_S * 1000;
    return GATE_WRONG;
}

enum gate_verdict gate_log_in(struct gate *gate, const char *from, const char *name,
                              const char *password, const char *token)
{
    pthread_mutex_lock(&gate->hashing);
    enum gate_verdict verdict = judge(gate, from, name, password, token);
    pthread_mutex_unlock(&gate->hashing);
    return verdict;
}

static bool spell(const uint8_t *bytes, char token[GATE_TOKEN_SIZE])
{
    gnutls_datum_t data = {(uint8_t *)bytes, TOKEN_BYTES};
    return gnutls_hex_encode(&data, token, &(size_t){GATE_TOKEN_SIZE}) == 0;
}

bool gate_random_token(char token[GATE_TOKEN_SIZE])
{
    uint8_t bytes[TOKEN_BYTES];
    return getentropy(bytes, sizeof bytes) == 0 && spell(bytes, token);
}

bool gate_password_token(const struct gate *gate, const char *name, const char *password,
                         char token[GATE_TOKEN_SIZE])
{
    gnutls_hmac_hd_t hmac;
    uint8_t digest[32];
    if (gnutls_hmac_init(&hmac, GNUTLS_MAC_SHA256, gate->secret, sizeof gate->secret) != 0)
        return false;
    bool fed = gnutls_hmac(hmac, name, strlen(name) + 1) == 0 &&
               gnutls_hmac(hmac, password, strlen(password)) == 0;
    gnutls_hmac_deinit(hmac, digest);
    return fed && spell(digest, token);
}
