/* --tv */
#include "host/cli/display/tv_option.h"

bool tv_option_apply(struct cli *cli, struct scanrig_error *error)
{
    static const char *const standards[] = {"pal", "ntsc", NULL};
    int ntsc = -1;
    return cli_option_choice(cli, "tv", standards, &ntsc, error) && cli_connect(cli, error) &&
           (ntsc < 0 || scanrig_tv_set(cli->rig, ntsc, error));
}
