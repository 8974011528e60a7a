/* Every command, in the order of the help. */
#include "host/cli/commands.h"

const struct cli_command *const commands[] = {
    &info_command,
    &pattern_command,
    &show_command,
    &convert_command,
    &card_info_command,
    &card_ls_command,
    &card_get_command,
    &card_put_command,
    &card_mkdir_command,
    &card_rm_command,
    &mem_read_command,
    &mem_write_command,
    &mem_fill_command,
    &mem_dump_command,
    &mem_test_command,
    &flash_command,
    NULL,
};
