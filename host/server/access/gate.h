/* Logins: passwords, sessions, and the limit on wrong guesses. */
#ifndef HOST_SERVER_ACCESS_GATE_H
#define HOST_SERVER_ACCESS_GATE_H

#include <pthread.h>
#include <sys/stat.h>

#include "host/state/accounts.h"

enum { GATE_SESSIONS = 256, GATE_STRIKES = 1024, GATE_TOKEN_SIZE = 33 };
enum { GATE_MOST_FROM_A_PLACE = 5, GATE_MOST_FOR_A_NAME = 20, GATE_STRIKE_S = 60 };

struct gate {
    const struct state *state;
    pthread_mutex_t lock;    /* for the accounts and the sessions */
    pthread_mutex_t hashing; /* for the strikes; and one hash at a time bounds the memory */
    json_t *accounts;        /* null if the file is damaged, which lets nobody in */
    struct stat loaded;      /* the file, as it was then */
    uint8_t secret[32];
    struct gate_session {
        char token[GATE_TOKEN_SIZE];
        struct account account;
        int64_t used_ms;
    } sessions[GATE_SESSIONS];
    struct gate_strikes {
        char key[ACCOUNT_NAME_SIZE + 8];
        int count;
        int64_t until_ms;
    } strikes[GATE_STRIKES];
};

/* Destroy it either way. Changes to the accounts act at once, with no restart. */
bool gate_init(struct gate *gate, const struct state *state, struct scanrig_error *error);
void gate_destroy(struct gate *gate);

bool gate_has_accounts(struct gate *gate);

enum gate_verdict { GATE_ADMITTED, GATE_WRONG, GATE_TOO_MANY };

/* Checks a password, and opens the session `token`. */
enum gate_verdict gate_log_in(struct gate *gate, const char *from, const char *name,
                              const char *password, const char *token);
void gate_log_out(struct gate *gate, const char *token);

/* Its role is ROLE_NONE if there is no such session, or if the account has changed since. */
struct account gate_find(struct gate *gate, const char *token);

/* A new token, for a cookie. */
bool gate_random_token(char token[GATE_TOKEN_SIZE]);
/* The token that stands for a name and password, so that a client which sends them with every
 * request pays for one hash. */
bool gate_password_token(const struct gate *gate, const char *name, const char *password,
                         char token[GATE_TOKEN_SIZE]);

#endif
