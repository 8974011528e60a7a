/* scanrig user add, remove and list */
#include <string.h>
#include <unistd.h>

#include "host/cli/server/password.h"
#include "host/cli/server/serve.h"

static bool choose_password(char password[PASSWORD_ROOM], struct scanrig_error *error)
{
    char again[PASSWORD_ROOM];
    if (!password_read("New password: ", password, error))
        return false;
    return !isatty(STDIN_FILENO) ||
           (password_read("Once more: ", again, error) &&
            (strcmp(password, again) == 0 || error_set(error, "the two passwords differ")));
}

/* With no --role, an account that exists keeps its own. */
static bool run_add(struct cli *cli, struct scanrig_error *error)
{
    const char *name = cli->operands[0];
    char password[PASSWORD_ROOM];
    struct state state;
    int choice = -1;
    if (!cli_option_choice(cli, "role", role_names, &choice, error) ||
        !accounts_check_name(name, error) || !state_open(&state, cli_option(cli, "state"), error))
        return false;
    json_t *accounts = accounts_load(&state, error);
    if (!accounts)
        return false;
    enum role old = accounts_find(accounts, name).role;
    json_decref(accounts);
    if (choice < 0)
        choice = old == ROLE_CONTROL;
    if (!choose_password(password, error) ||
        !accounts_add(&state, name, ROLE_VIEW + choice, password, error))
        return false;
    cli_report_line(cli, "%s %s, who may %s", old ? "Changed" : "Added", name, role_names[choice]);
    cli_report_json(cli, json_pack("{ss ss}", "name", name, "role", role_names[choice]));
    return true;
}

static bool run_remove(struct cli *cli, struct scanrig_error *error)
{
    struct state state;
    if (!state_open(&state, cli_option(cli, "state"), error) ||
        !accounts_remove(&state, cli->operands[0], error))
        return false;
    cli_report_json(cli, json_pack("{so}", "removed", cli_json_text(cli->operands[0])));
    return true;
}

static bool run_list(struct cli *cli, struct scanrig_error *error)
{
    struct state state;
    json_t *accounts =
        state_open(&state, cli_option(cli, "state"), error) ? accounts_load(&state, error) : NULL;
    if (!accounts)
        return false;
    json_t *users = json_array();
    for (void *at = json_object_iter(accounts); at; at = json_object_iter_next(accounts, at)) {
        const char *name = json_object_iter_key(at);
        enum role role = accounts_find(accounts, name).role;
        const char *word = role ? role_names[role - ROLE_VIEW] : "none";
        cli_report_line(cli, "%-8s %s", word, name);
        json_array_append_new(users, json_pack("{ss ss}", "name", name, "role", word));
    }
    cli_report_json(cli, json_pack("{so}", "users", users));
    json_decref(accounts);
    return true;
}

static const struct cli_option options[] = {STATE_OPTION, {0}};
static const struct cli_option add_options[] = {
    {"role", "ROLE", "view (the default) or control", 0},
    STATE_OPTION,
    {0},
};

const struct cli_command user_add_command = {
    .name = "user add",
    .operands = "NAME",
    .summary = "Make an account for the server, or change its password",
    .details = "The password is asked for, or read from standard input. It has 8 bytes or more.\n"
               "Once there is an account, everyone has to log in.",
    .options = add_options,
    .examples = "scanrig user add mali --role control\n"
                "scanrig user add recorder <password.txt\n",
    .run = run_add,
};

const struct cli_command user_remove_command = {
    .name = "user remove",
    .operands = "NAME",
    .summary = "Remove an account, and end its sessions",
    .options = options,
    .examples = "scanrig user remove recorder\n",
    .run = run_remove,
};

const struct cli_command user_list_command = {
    .name = "user list",
    .operands = "",
    .summary = "List the server's accounts",
    .options = options,
    .examples = "scanrig user list\n",
    .run = run_list,
};
