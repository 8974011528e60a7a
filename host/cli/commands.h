/* Every command, ending with a null pointer. The build finds them by their definitions. */
#ifndef HOST_CLI_COMMANDS_H
#define HOST_CLI_COMMANDS_H

#include "host/cli/cli.h"

extern const struct cli_command *const commands[];

#endif
