/* Every command, in the order of the help. */
#include "host/cli/commands.h"

const struct cli_command *const commands[] = {
    &info_command,
    &pattern_command,
    &show_command,
    &convert_command,
    &mem_read_command,
    &mem_write_command,
    &mem_fill_command,
    &mem_dump_command,
    &mem_test_command,
    &flash_command,
    NULL,
};
