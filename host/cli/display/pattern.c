/* scanrig pattern */
#include "host/base/text.h"
#include "host/cli/display/tv_option.h"

static bool run(struct cli *cli, struct scanrig_error *error)
{
    int pattern;
    if (!text_to_choice(cli->operands[0], "the pattern", scanrig_pattern_names, &pattern, error) ||
        !tv_option_apply(cli, error) || !scanrig_show_pattern(cli->rig, pattern, error))
        return false;
    cli_report_json(cli, json_pack("{ss}", "pattern", scanrig_pattern_names[pattern]));
    return true;
}

static const struct cli_option options[] = {TV_OPTION, {0}};

const struct cli_command pattern_command = {
    .name = "pattern",
    .operands = "PATTERN",
    .summary = "Show a test pattern: bars, ramp, grid or black",
    .details = "The patterns are made in the FPGA, and leave the frame store as it is.",
    .options = options,
    .examples = "scanrig pattern bars\n"
                "scanrig pattern grid    (then press the monitor's auto-adjust button)\n",
    .run = run,
};
