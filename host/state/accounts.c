/* Who may use the server: names, roles and Argon2id hashes, in accounts.json. */
#include "host/state/accounts.h"

#include <argon2.h>
#include <string.h>
#include <unistd.h>
#include <utf8proc.h>

#include "host/base/text.h"

#define TABLE "accounts"

enum { PASSES = 2, MEMORY_KIB = 19 * 1024, SALT_SIZE = 16, DIGEST_SIZE = 32 };

const char *const role_names[] = {"view", "control", NULL};

json_t *accounts_load(const struct state *state, struct scanrig_error *error)
{
    return state_load_table(state, ACCOUNTS_FILE, TABLE, error);
}

struct account accounts_find(const json_t *accounts, const char *name)
{
    struct account account = {0};
    const char *role, *hash;
    if (json_unpack(json_object_get(accounts, name), "{ss ss}", "role", &role, "hash", &hash) != 0)
        return account;
    snprintf(account.name, sizeof account.name, "%s", name);
    snprintf(account.hash, sizeof account.hash, "%s", hash);
    for (int i = 0; role_names[i]; i++)
        if (strcmp(role, role_names[i]) == 0)
            account.role = ROLE_VIEW + i;
    return account;
}

static bool suits_a_name(uint32_t code)
{
    utf8proc_category_t kind = utf8proc_category((int32_t)code);
    return (kind >= UTF8PROC_CATEGORY_LU && kind <= UTF8PROC_CATEGORY_ND) ||
           (code < 128 && strchr("._-", (int)code));
}

bool accounts_check_name(const char *name, struct scanrig_error *error)
{
    const char *rest = name;
    uint32_t code;
    for (int length; *rest && (length = text_decode_utf8(rest, &code)) && suits_a_name(code);)
        rest += length;
    return (*name && !*rest && rest - name < ACCOUNT_NAME_SIZE) ||
           error_set_cause(error, SCANRIG_BAD_ARGUMENT,
                           "a name is 1 to %d bytes of letters, digits, '.', '_' and '-', not '%s'",
                           ACCOUNT_NAME_SIZE - 1, name);
}

/* Keyboards differ in how they encode an accent, so a password is hashed in its composed form. */
static char *compose(const char *password)
{
    return (char *)utf8proc_NFC((const uint8_t *)password);
}

static bool hash_password(const char *password, char hash[ACCOUNT_HASH_SIZE])
{
    uint8_t salt[SALT_SIZE];
    return getentropy(salt, sizeof salt) == 0 &&
           argon2id_hash_encoded(PASSES, MEMORY_KIB, 1, password, strlen(password), salt,
                                 sizeof salt, DIGEST_SIZE, hash, ACCOUNT_HASH_SIZE) == ARGON2_OK;
}

bool accounts_add(const struct state *state, const char *name, enum role role, const char *password,
                  struct scanrig_error *error)
{
    char hash[ACCOUNT_HASH_SIZE];
    if (!accounts_check_name(name, error))
        return false;
    if (strlen(password) < PASSWORD_LEAST_BYTES || strlen(password) > PASSWORD_MOST_BYTES)
        return error_set(error, "a password has from %d to %d bytes", PASSWORD_LEAST_BYTES,
                         PASSWORD_MOST_BYTES);
    char *composed = compose(password);
    if (!composed)
        return error_set(error, "the password is not UTF-8, so a browser could not send it");
    bool hashed = hash_password(composed, hash) || error_no_memory(error);
    free(composed);
    return hashed &&
           state_set_row(state, ACCOUNTS_FILE, TABLE, name,
                         json_pack("{ss ss}", "role", role_names[role - ROLE_VIEW], "hash", hash),
                         error);
}

bool accounts_remove(const struct state *state, const char *name, struct scanrig_error *error)
{
    json_t *accounts = accounts_load(state, error);
    if (!accounts)
        return false;
    bool exists = json_object_get(accounts, name);
    json_decref(accounts);
    if (!exists)
        return error_set_cause(error, SCANRIG_NOT_FOUND, "there is no account '%s'", name) ||
               error_hint(error, "'scanrig user list' names them.");
    return state_set_row(state, ACCOUNTS_FILE, TABLE, name, NULL, error);
}

bool account_has_password(const struct account *account, const char *password)
{
    char unused[ACCOUNT_HASH_SIZE], *composed = compose(password);
    bool matches = false;
    if (composed && account->role != ROLE_NONE)
        matches = argon2id_verify(account->hash, composed, strlen(composed)) == ARGON2_OK;
    else if (composed)
        hash_password(composed, unused);
    free(composed);
    return matches;
}
