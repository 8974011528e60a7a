/* Running a command on a rig that `scanrig serve` offers. */
#include "host/cli/remote/remote.h"

#include <string.h>
#include <unistd.h>

#include "host/base/bytes.h"
#include "host/cli/server/password.h"

#define CAMERA  " standard brightness contrast saturation left top reset "
#define PICTURE " fit mode threshold "

/* Each list of options has a space before and after every name. */
static const struct remote_command {
    const char *name, *method, *route;
    errand_runner *run;
    const char *sent; /* options that are the route's fields too */
    const char *kept; /* those that the runner reads; null for all others */
} remote_commands[] = {
    {"info", "GET", "state", errand_info, "", ""},
    {"pattern", "POST", "pattern", errand_pattern, "", ""},
    {"show", "POST", "show", errand_show, PICTURE, " no-dither "},
    {"slideshow", "PUT", "slideshow", errand_slideshow, PICTURE "delay loop ", " no-dither "},
    {"capture", "POST", "capture", errand_capture, CAMERA "size colour ", ""},
    {"adjust", "POST", "camera", errand_adjust, CAMERA, ""},
    {"live", "POST", "live", errand_report, CAMERA "colour freeze zoom pan tilt ", ""},
    {"card ls", "GET", "card/folder", errand_card_list, "", ""},
    {"card get", "GET", "card/file", errand_card_get, "", ""},
    {"card put", "PUT", "card/file", errand_card_put, "", ""},
    {"card mkdir", "PUT", "card/folder", errand_card_mkdir, "", ""},
    {"card rm", "DELETE", "card/file", errand_card_rm, "", ""},
    {"sign text", "PUT", "sign/program", errand_sign_text, "", NULL},
    {"sign play", "PUT", "sign/program", errand_sign_play, "", ""},
    {"sign brightness", "POST", "sign/brightness", errand_sign_brightness, "", ""},
    {"sign clock", "POST", "sign/clock", errand_sign_clock, "", " read "},
};

const char *cli_remote_url(const struct cli *cli)
{
    const char *device = cli_option(cli, "device");
    device = device ? device : getenv("SCANRIG_DEVICE");
    return remote_is_named(device) ? device : NULL;
}

void errand_set(struct errand *errand, const char *field, const char *text)
{
    json_object_set_new(errand->request.fields, field, cli_json_text(text));
}

bool errand_report(struct errand *errand, struct scanrig_error *error)
{
    json_t *result = remote_ask(&errand->remote, &errand->request, error);
    if (!result)
        return false;
    cli_report_json(errand->cli, result);
    return true;
}

json_t *errand_describe(struct errand *errand, struct scanrig_error *error)
{
    struct remote_request request = {"GET", .route = "state"};
    json_t *state = remote_ask(&errand->remote, &request, error);
    json_t *rig = json_object_get(state, "rig");
    const char *trouble = json_string_value(json_object_get(state, "trouble"));
    if (state && !json_is_object(rig))
        error_set_cause(error, SCANRIG_LINK_LOST, "%s: %s", errand->remote.place,
                        trouble ? trouble : "it has no rig");
    rig = json_is_object(rig) ? json_incref(rig) : NULL;
    json_decref(state);
    return rig;
}

static bool take_options(struct errand *errand, const struct remote_command *command,
                         struct scanrig_error *error)
{
    for (const struct cli_option *option = errand->cli->command->options; option && option->name;
         option++) {
        const char *value = cli_option(errand->cli, option->name);
        char word[64];
        snprintf(word, sizeof word, " %s ", option->name);
        if (value && strstr(command->sent, word))
            errand_set(errand, option->name, option->value ? value : "true");
        else if (value && command->kept && !strstr(command->kept, word))
            return error_set_cause(error, SCANRIG_BAD_ARGUMENT,
                                   "%s --%s does not work with a remote rig", command->name,
                                   option->name);
    }
    return true;
}

static const char *from_environment(const char *name)
{
    const char *value = getenv(name);
    return value && *value ? value : NULL;
}

static bool open_remote(struct errand *errand, struct scanrig_error *error)
{
    char typed[PASSWORD_ROOM];
    struct remote_options options = {cli_remote_url(errand->cli),
                                     from_environment("SCANRIG_PASSWORD"),
                                     from_environment("SCANRIG_FINGERPRINT"), &cli_interrupted};
    if (!options.password && remote_lacks_password(options.url) && isatty(STDIN_FILENO)) {
        if (!password_read("Password: ", typed, error))
            return false;
        options.password = typed;
    }
    if (!remote_open(&errand->remote, &options, error))
        return false;
    if (*errand->remote.new_pin)
        fprintf(stderr, "scanrig: pinned the certificate of %s. Its SHA-256 fingerprint is\n%s\n",
                errand->remote.place, errand->remote.new_pin);
    return true;
}

static bool run_there(struct cli *cli, const struct remote_command *command,
                      struct scanrig_error *error)
{
    struct errand errand = {cli,
                            .request = {command->method, command->route, .fields = json_object()}};
    bool done = take_options(&errand, command, error) && open_remote(&errand, error) &&
                command->run(&errand, error);
    remote_close(&errand.remote);
    json_decref(errand.request.fields);
    free(errand.request.body.data);
    return done;
}

bool cli_run(struct cli *cli, struct scanrig_error *error)
{
    bool is_remote = cli_remote_url(cli) && !cli_option(cli, "image");
    for (size_t i = 0; is_remote && i < COUNT_OF(remote_commands); i++)
        if (strcmp(remote_commands[i].name, cli->command->name) == 0)
            return run_there(cli, &remote_commands[i], error);
    return cli->command->run(cli, error);
}
