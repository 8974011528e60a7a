/* The camera's signal, in words. */
#ifndef HOST_CLI_CAMERA_SIGNAL_REPORT_H
#define HOST_CLI_CAMERA_SIGNAL_REPORT_H

#include "host/cli/cli.h"
#include "host/describe/describe.h"

/* The lines of `scanrig info`, from describe_signal(). */
void signal_report(const struct cli *cli, json_t *signal);

/* For a command that asked for colour: says on standard error why there is none, if so. */
void signal_warn_if_grey(const struct scanrig_signal *signal);

#endif
