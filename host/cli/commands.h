/* Every command, in the order of the help. The list ends with a null pointer. */
#ifndef HOST_CLI_COMMANDS_H
#define HOST_CLI_COMMANDS_H

#include "host/cli/cli.h"

extern const struct cli_command *const commands[];

extern const struct cli_command info_command, pattern_command, show_command, convert_command,
    flash_command;
extern const struct cli_command card_info_command, card_ls_command, card_get_command,
    card_put_command, card_mkdir_command, card_rm_command;
extern const struct cli_command mem_read_command, mem_write_command, mem_fill_command,
    mem_dump_command, mem_test_command;

#endif
