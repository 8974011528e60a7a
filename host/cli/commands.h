/* Every command, in the order of the help. The list ends with a null pointer. */
#ifndef HOST_CLI_COMMANDS_H
#define HOST_CLI_COMMANDS_H

#include "host/cli/cli.h"

extern const struct cli_command *const commands[];

extern const struct cli_command convert_command;

#endif
