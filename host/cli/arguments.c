/* From argv to a command with its options and operands. Options may stand anywhere. */
#include "host/cli/arguments.h"

#include <getopt.h>
#include <string.h>

#include "host/base/text.h"
#include "host/cli/commands.h"

#define usage_error(error, ...) error_set_cause(error, SCANRIG_BAD_ARGUMENT, __VA_ARGS__)

enum { LONG_ONLY = 256 }; /* getopt's codes for options with no letter start here */

const struct cli_option arguments_global_options[] = {
    {"device", "DEVICE", "auto, ftdi:SERIAL, /dev/tty... or https://... (default: $SCANRIG_DEVICE)",
     0},
    {"json", NULL, "print the result as JSON", 0},
    {"help", NULL, "show this help", 'h'},
    {"version", NULL, "show the version", 0},
    {0},
};

/* The options of all commands together, as getopt wants them. */
struct known_options {
    struct option words[CLI_MAX_OPTIONS + 1];
    char letters[2 * CLI_MAX_OPTIONS + 2];
    int count;
};

static void learn(struct known_options *known, const struct cli_option *option)
{
    for (int i = 0; i < known->count; i++)
        if (strcmp(known->words[i].name, option->name) == 0)
            return;
    if (known->count == CLI_MAX_OPTIONS)
        abort();
    int code = option->letter ? option->letter : LONG_ONLY + known->count;
    known->words[known->count++] = (struct option){option->name, option->value != NULL, NULL, code};
    if (option->letter) {
        char *end = strchr(known->letters, '\0');
        end[0] = option->letter;
        end[1] = option->value ? ':' : '\0';
    }
}

static void learn_all(struct known_options *known, const struct cli_option *options)
{
    for (; options && options->name; options++)
        learn(known, options);
}

static int find_given(const struct cli *cli, const char *name)
{
    int i = 0;
    while (i < cli->given_count && strcmp(cli->given[i].name, name) != 0)
        i++;
    return i;
}

/* getopt has gone past a long option, but may still be within a word of letters. Such a word is
 * often no option at all, but a text such as "-10% today". */
static bool refuse_option(char **argv, struct scanrig_error *error)
{
    if (optopt == 0 || optopt >= LONG_ONLY)
        return usage_error(error, "unknown option %s", argv[optind - 1]);
    usage_error(error, "unknown option -%c", optopt);
    return error_hint(error,
                      "If that is an operand, put -- before it, and the options before that.");
}

static bool gather_options(struct cli *cli, int argc, char **argv, struct scanrig_error *error)
{
    struct known_options known = {.letters = ":"};
    learn_all(&known, arguments_global_options);
    for (const struct cli_command *const *command = commands; *command; command++)
        learn_all(&known, (*command)->options);

    for (int code; (code = getopt_long(argc, argv, known.letters, known.words, NULL)) != -1;) {
        if (code == ':')
            return usage_error(error, "%s needs a value", argv[optind - 1]);
        if (code == '?')
            return refuse_option(argv, error);
        const struct option *word = known.words;
        while (word->val != code)
            word++;
        int at = find_given(cli, word->name);
        cli->given_count += at == cli->given_count;
        cli->given[at].name = word->name;
        cli->given[at].value = word->has_arg ? optarg : "";
    }
    return true;
}

bool arguments_in_group(const struct cli_command *command, const char *word)
{
    size_t length = strlen(word);
    return strncmp(command->name, word, length) == 0 && command->name[length] == ' ';
}

/* How many of the words name this command; 0 if they do not. */
static int words_naming(const struct cli_command *command, char **words)
{
    if (!words[0])
        return 0;
    if (!arguments_in_group(command, words[0]))
        return strcmp(command->name, words[0]) == 0;
    return words[1] && strcmp(command->name + strlen(words[0]) + 1, words[1]) == 0 ? 2 : 0;
}

void arguments_find_command(struct cli *cli)
{
    cli->command = NULL;
    for (const struct cli_command *const *command = commands; *command; command++) {
        int words = words_naming(*command, cli->operands);
        if (words) {
            cli->command = *command;
            cli->operands += words;
            break;
        }
    }
}

bool arguments_parse(struct cli *cli, int argc, char **argv, struct scanrig_error *error)
{
    if (!gather_options(cli, argc, argv, error))
        return false;
    cli->operands = argv + optind;
    arguments_find_command(cli);
    return true;
}

static bool offers(const struct cli_option *options, const char *name)
{
    for (; options && options->name; options++)
        if (strcmp(options->name, name) == 0)
            return true;
    return false;
}

static bool check_operands(const struct cli *cli, struct scanrig_error *error)
{
    char **operand = cli->operands;
    for (const char *word = cli->command->operands; *word; word += strspn(word, " ")) {
        int length = (int)strcspn(word, " ");
        if (*operand)
            operand++;
        else if (*word != '[')
            return usage_error(error, "%s needs %.*s", cli->command->name, length, word);
        word += length;
    }
    return !*operand || usage_error(error, "'%s' is one operand too many", *operand);
}

static bool refuse_command(char **words, struct scanrig_error *error)
{
    if (!words[0])
        return usage_error(error, "no command given");
    char choices[128] = "";
    for (const struct cli_command *const *command = commands; *command; command++)
        if (arguments_in_group(*command, words[0]))
            strncat(choices, strchr((*command)->name, ' '), sizeof choices - strlen(choices) - 1);
    if (*choices)
        return usage_error(error, "%s must be followed by one of:%s", words[0], choices);
    return usage_error(error, "unknown command '%s'", words[0]);
}

bool arguments_check(const struct cli *cli, struct scanrig_error *error)
{
    if (!cli->command)
        return refuse_command(cli->operands, error);
    if (strcmp(cli->command->operands, "COMMAND...") == 0) /* the options are that command's */
        return cli->operands[0] || usage_error(error, "%s needs COMMAND", cli->command->name);
    for (int i = 0; i < cli->given_count; i++) {
        const char *name = cli->given[i].name;
        if (!offers(arguments_global_options, name) && !offers(cli->command->options, name))
            return usage_error(error, "%s has no option --%s", cli->command->name, name);
    }
    return check_operands(cli, error);
}

const char *cli_option(const struct cli *cli, const char *name)
{
    int at = find_given(cli, name);
    return at < cli->given_count ? cli->given[at].value : NULL;
}

bool cli_option_integer(const struct cli *cli, const char *name, int low, int high, int *value,
                        struct scanrig_error *error)
{
    const char *text = cli_option(cli, name);
    char flag[32];
    snprintf(flag, sizeof flag, "--%s", name);
    int64_t parsed = *value;
    if (text && !text_to_integer(text, flag, low, high, &parsed, error))
        return false;
    *value = (int)parsed;
    return true;
}

bool cli_option_choice(const struct cli *cli, const char *name, const char *const *choices,
                       int *index, struct scanrig_error *error)
{
    const char *text = cli_option(cli, name);
    char flag[32];
    snprintf(flag, sizeof flag, "--%s", name);
    return !text || text_to_choice(text, flag, choices, index, error);
}
