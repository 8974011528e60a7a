/* scanrig boot save, boot show and boot clear */
#include <string.h>

#include "host/base/bytes.h"
#include "host/cli/arguments.h"
#include "host/libscanrig/scanrig_boot.h"

enum { KIB = 1024 };

static const struct {
    const char *name;
    bool is_only_settings;
} recordable[] = {
    {"show", false},      {"pattern", false},        {"live", false},       {"slideshow", false},
    {"sign text", false}, {"sign play", false},      {"sign clock", false}, {"sign test", false},
    {"sign panel", true}, {"sign brightness", true},
};

static json_t *describe(const struct scanrig_boot *boot)
{
    return json_pack("{ss so? ss? ss? sI sI}", "state", scanrig_boot_state_names[boot->state],
                     "command", boot->board ? cli_json_text(boot->description) : NULL, "board",
                     boot->board, "profile", boot->profile, "bytes", (json_int_t)boot->size, "room",
                     (json_int_t)boot->room);
}

static void report(const struct cli *cli, const struct scanrig_boot *boot)
{
    cli_report_json(cli, describe(boot));
    if (boot->state == SCANRIG_BOOT_READY)
        cli_report_line(cli, "At power-on: %s (%zu of %zu KiB)", boot->description,
                        howmany(boot->size, KIB), boot->room / KIB);
    else if (boot->state == SCANRIG_BOOT_EMPTY)
        cli_report_line(cli, "Nothing is stored.");
    else if (boot->state == SCANRIG_BOOT_OTHER_PROFILE)
        cli_report_line(cli, "Not played, since it was saved for the %s profile of the %s: %s",
                        boot->profile, boot->board, boot->description);
    else
        cli_report_line(cli, "What is stored %s, and is not played. Save it again.",
                        boot->state == SCANRIG_BOOT_DAMAGED ? "is damaged"
                                                            : "is of another version of scanrig");
}

static bool run_show(struct cli *cli, struct scanrig_error *error)
{
    struct scanrig_boot boot;
    if (!cli_connect(cli, error) || !scanrig_boot_get(cli->rig, &boot, error))
        return false;
    report(cli, &boot);
    return true;
}

const struct cli_command boot_show_command = {
    .name = "boot show",
    .operands = "",
    .summary = "Say what the rig does at power-on",
    .examples = "scanrig boot show\n",
    .run = run_show,
};

static bool run_clear(struct cli *cli, struct scanrig_error *error)
{
    if (!cli_connect(cli, error) || !scanrig_boot_clear(cli->rig, error))
        return false;
    if (cli_wants_json(cli)) /* which also gives the room, and only the rig knows that */
        return run_show(cli, error);
    report(cli, &(struct scanrig_boot){.state = SCANRIG_BOOT_EMPTY});
    return true;
}

const struct cli_command boot_clear_command = {
    .name = "boot clear",
    .operands = "",
    .summary = "Remove what the rig does at power-on",
    .details = "The picture that is up stays. The bitstream is not touched.",
    .examples = "scanrig boot clear\n",
    .run = run_clear,
};

static bool check_recordable(const struct cli *inner, struct scanrig_error *error)
{
    for (size_t i = 0; i < COUNT_OF(recordable); i++) {
        if (strcmp(recordable[i].name, inner->command->name) != 0)
            continue;
        if (cli_option(inner, "freeze") || cli_option(inner, "read"))
            return error_set_cause(error, SCANRIG_BAD_ARGUMENT,
                                   "--%s would show nothing at power-on",
                                   cli_option(inner, "freeze") ? "freeze" : "read");
        if (recordable[i].is_only_settings)
            fputs("scanrig: this stores settings and no playlist. Saving a playlist stores both.\n",
                  stderr);
        return true;
    }
    error_set_cause(error, SCANRIG_BAD_ARGUMENT, "'%s' cannot be saved", inner->command->name);
    return error_hint(error, "Save show, pattern, live, slideshow, or a sign command that plays.");
}

/* As it was typed, but for the order. Whatever does not fit is left off. */
static void spell_out(const struct cli *inner, char *text, size_t room)
{
    FILE *stream = fmemopen(text, room - 1, "w");
    if (!stream)
        return;
    fputs(inner->command->name, stream);
    for (char **operand = inner->operands; *operand; operand++)
        fprintf(stream, strchr(*operand, ' ') ? " '%s'" : " %s", *operand);
    for (const struct cli_option *option = inner->command->options; option && option->name;
         option++) {
        const char *value = cli_option(inner, option->name);
        if (value)
            fprintf(stream, " --%s%s%s", option->name, *value ? " " : "", value);
    }
    fclose(stream);
}

static bool run_save(struct cli *cli, struct scanrig_error *error)
{
    struct cli inner = *cli;
    arguments_find_command(&inner);
    if (!arguments_check(&inner, error) || !check_recordable(&inner, error))
        return false;
    char description[2 * SCANRIG_MOST_DESCRIPTION] = "";
    struct scanrig_boot boot;
    spell_out(&inner, description, sizeof description);
    inner.records = true;
    bool saved = inner.command->run(&inner, error) &&
                 scanrig_boot_save(inner.rig, description, &boot, error);
    scanrig_close(inner.rig);
    if (saved)
        report(cli, &boot);
    return saved;
}

const struct cli_command boot_save_command = {
    .name = "boot save",
    .operands = "COMMAND...",
    .summary = "Store a command in the board's flash, for the rig to run at power-on with no PC",
    .details =
        "COMMAND is show, pattern, live, slideshow or a sign command, with its own options.\n"
        "The camera's, TV's and sign's settings are stored with it, and it starts at once.\n"
        "A stored slideshow goes round for ever. One of card:/DIR stays on the card, and\n"
        "may have hundreds of pictures: see 'scanrig prepare --help'.",
    .examples = "scanrig boot save show photo.jpg --fit fill\n"
                "scanrig boot save slideshow card:/photos --delay 10\n"
                "scanrig boot save sign play shop.yaml\n",
    .run = run_save,
};
