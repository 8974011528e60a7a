/* scanrig: runs one command, and is the one place that prints an error. */
#include "host/base/text.h"
#include "host/cli/arguments.h"
#include "host/cli/help.h"
#include "host/cli/remote/remote.h"

enum { EXIT_USAGE = 2 };

volatile sig_atomic_t cli_interrupted;

static void note_signal(int number)
{
    cli_interrupted = number;
}

/* The first signal asks for an orderly stop. A second one is fatal as usual. */
static void catch_signals(void)
{
    struct sigaction action = {.sa_handler = note_signal, .sa_flags = SA_RESETHAND};
    sigaction(SIGINT, &action, NULL);
    sigaction(SIGTERM, &action, NULL);
    sigaction(SIGHUP, &action, NULL);
    sigaction(SIGPIPE, &action, NULL);
    signal(SIGXFSZ, SIG_IGN);
}

static bool run(struct cli *cli, int argc, char **argv, struct scanrig_error *error)
{
    if (!arguments_parse(cli, argc, argv, error))
        return false;
    if (cli_option(cli, "help"))
        help_print(cli);
    else if (cli_option(cli, "version"))
        puts("scanrig " SCANRIG_VERSION);
    else if (!arguments_check(cli, error) || !cli_run(cli, error))
        return false;
    return (fflush(stdout) == 0 && !ferror(stdout)) || error_from_errno(error, "standard output");
}

int main(int argc, char **argv)
{
    struct cli cli = {0};
    struct scanrig_error error = {0};
    catch_signals();
    bool done = run(&cli, argc, argv, &error);
    scanrig_close(cli.rig);
    cli_progress_wipe();
    if (cli_interrupted)
        raise(cli_interrupted); /* so that the shell sees the signal, and stops its script */
    if (done)
        return EXIT_SUCCESS;

    bool misused = error.cause == SCANRIG_BAD_ARGUMENT;
    if (misused && !error.hint[0])
        error_hint(&error, "Try 'scanrig %s%s--help'.", cli.command ? cli.command->name : "",
                   cli.command ? " " : "");
    text_print_error("scanrig", &error);
    return misused ? EXIT_USAGE : EXIT_FAILURE;
}
