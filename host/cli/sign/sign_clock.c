/* scanrig sign clock */
#include "host/base/bytes.h"
#include "host/cli/sign/sign.h"
#include "host/sign/rig/send.h"

enum { FIRST_BUDDHIST_YEAR = 2543 - 1900 }; /* as struct tm counts */

/* What the text leaves out stays as it is in `time`, but for the seconds. */
static bool parse_time(const char *text, struct tm *time)
{
    static const char *const forms[] = {"%Y-%m-%d %H:%M:%S", "%Y-%m-%dT%H:%M:%S", "%Y-%m-%d %H:%M",
                                        "%Y-%m-%dT%H:%M",    "%H:%M:%S",          "%H:%M"};
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        struct tm parsed = *time;
        parsed.tm_sec = 0;
        const char *end = strptime(text, forms[i], &parsed);
        if (end && !*end && parsed.tm_sec < 60) { /* strptime() allows leap seconds */
            *time = parsed;
            return true;
        }
    }
    return false;
}

bool cli_sign_time(const char *text, struct tm *time, int *hundredths, struct scanrig_error *error)
{
    *time = sign_local_time(hundredths);
    if (!text)
        return true;
    *hundredths = 0;
    if (!parse_time(text, time))
        return error_set_cause(error, SCANRIG_BAD_ARGUMENT,
                               "a time is written like '2028-02-29 23:59:30' or 23:59, not '%s'",
                               text);
    if (time->tm_year >= FIRST_BUDDHIST_YEAR)
        time->tm_year -= SIGN_BUDDHIST_LEAD;
    uint8_t unused[7];
    return scanrig_sign_pack_time(time, unused, error);
}

static bool show_time(struct cli *cli, const char *format, struct scanrig_error *error)
{
    struct sign_playlist playlist;
    struct sign_program program = {0};
    bool shown = cli_sign_message(cli, SIGN_CLOCK, format, &playlist, error) &&
                 cli_sign_send(cli, &playlist, &program, error);
    sign_program_destroy(&program);
    sign_playlist_destroy(&playlist);
    return shown;
}

static bool run(struct cli *cli, struct scanrig_error *error)
{
    const char *format = cli_option(cli, "show");
    bool sets = !cli_option(cli, "read");
    struct scanrig_sign_state state;
    struct tm time;
    int hundredths;
    if (!sets && (cli->operands[0] || format))
        return error_set_cause(error, SCANRIG_BAD_ARGUMENT, "--read takes no TIME and no --show");
    /* The time is taken again once the rig is open, which may have taken a while. */
    if (!cli_sign_time(cli->operands[0], &time, &hundredths, error) || !cli_connect(cli, error) ||
        !cli_sign_time(cli->operands[0], &time, &hundredths, error) ||
        (sets && !scanrig_sign_set_time(cli->rig, &time, hundredths, error)) ||
        !scanrig_sign_get_state(cli->rig, &state, error))
        return false;
    if (sets && (format || !state.playing) && !show_time(cli, format ? format : "%H:%M", error))
        return false;

    char text[32] = "not set";
    if (state.time_known)
        strftime(text, sizeof text, "%Y-%m-%d %H:%M:%S", &state.time);
    cli_report_line(cli, "%s", text);
    cli_report_json(cli, json_pack("{ss?}", "time", state.time_known ? text : NULL));
    return true;
}

static const struct cli_option options[] = {
    {"read", NULL, "only print the sign's time", 0},
    {"show", "FORMAT", "and show the time like this, in place of the playlist", 0},
    {"digits", "KIND", "arabic (the default) or thai", 0},
    {"language", "NAME", "of days and months: english (the default) or thai", 0},
    {"era", "ERA", "common (the default) or buddhist", 0},
    CLI_SIGN_LOOK_OPTIONS,
    {0},
};

const struct cli_command sign_clock_command = {
    .name = "sign clock",
    .operands = "[TIME]",
    .summary = "Set the LED sign's clock, to the PC's local time or to TIME",
    .details = "A sign that has no playlist then shows the time. A year from 2543 on is Buddhist.\n"
               "FORMAT has %H %I %l %M %S %p %d %e %m %y %Y %a %A %b %B, as for date(1).",
    .options = options,
    .examples = "scanrig sign clock\n"
                "scanrig sign clock '2028-02-28 23:59:50' --show '%e %b %y' --height 16\n",
    .run = run,
};
