/* Who may use the server: names, roles and Argon2id hashes, in accounts.json. */
#ifndef HOST_STATE_ACCOUNTS_H
#define HOST_STATE_ACCOUNTS_H

#include "host/state/state.h"

#define ACCOUNTS_FILE "accounts.json"

enum role { ROLE_NONE, ROLE_VIEW, ROLE_CONTROL };

/* Of ROLE_VIEW and ROLE_CONTROL, ending with a null pointer. */
extern const char *const role_names[];

enum { ACCOUNT_NAME_SIZE = 65, ACCOUNT_HASH_SIZE = 128 };
enum { PASSWORD_LEAST_BYTES = 8, PASSWORD_MOST_BYTES = 256 };

struct account {
    char name[ACCOUNT_NAME_SIZE], hash[ACCOUNT_HASH_SIZE];
    enum role role;
};

/* The table of all accounts, by name. Null on failure. */
json_t *accounts_load(const struct state *state, struct scanrig_error *error);
/* Its role is ROLE_NONE if there is no such account. `accounts` may be null. */
struct account accounts_find(const json_t *accounts, const char *name);

bool accounts_check_name(const char *name, struct scanrig_error *error);
/* Replaces an account of that name. */
bool accounts_add(const struct state *state, const char *name, enum role role, const char *password,
                  struct scanrig_error *error);
bool accounts_remove(const struct state *state, const char *name, struct scanrig_error *error);

/* Takes as long for an account that does not exist, and 19 MiB. */
bool account_has_password(const struct account *account, const char *password);

#endif
