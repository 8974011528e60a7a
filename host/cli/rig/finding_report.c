/* A check's finding, in words. */
#include "host/cli/rig/finding_report.h"

void finding_report(const struct cli *cli, const struct finding *finding)
{
    cli_progress_wipe();
    cli_report_line(cli, "%-8s%-9s%s", finding->check, finding_verdict_name(finding->verdict),
                    finding->words.message);
    if (*finding->words.hint)
        cli_report_line(cli, "%17s%s", "", finding->words.hint);
    fflush(stdout);
}
