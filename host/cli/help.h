/* --help, made from the table of commands. */
#ifndef HOST_CLI_HELP_H
#define HOST_CLI_HELP_H

#include "host/cli/cli.h"

/* The help of the command or group that the line names, or else of the program. */
void help_print(const struct cli *cli);

#endif
