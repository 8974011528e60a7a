/* Every command, in the order of the help. */
#include "host/cli/commands.h"

const struct cli_command *const commands[] = {
    &convert_command,
    NULL,
};
