/* A check's finding, in words. */
#ifndef HOST_CLI_RIG_FINDING_REPORT_H
#define HOST_CLI_RIG_FINDING_REPORT_H

#include "host/cli/cli.h"
#include "host/doctor/finding.h"

void finding_report(const struct cli *cli, const struct finding *finding);

#endif
