/* Every command, in the order of the help. */
#include "host/cli/commands.h"

/* commands.inc has a COMMAND(name) for each cli_command that the folders here define. */
#define COMMAND(name) extern const struct cli_command name;
#include "commands.inc"
#undef COMMAND

const struct cli_command *const commands[] = {
#define COMMAND(name) &(name),
#include "commands.inc"
#undef COMMAND
    NULL,
};
