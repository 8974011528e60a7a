/* The camera's signal, in words and in JSON. */
#ifndef HOST_CLI_SIGNAL_REPORT_H
#define HOST_CLI_SIGNAL_REPORT_H

#include "host/cli/cli.h"
#include "host/libscanrig/scanrig_capture.h"

json_t *signal_to_json(const struct scanrig_signal *signal);

/* The lines of `scanrig info`. */
void signal_report(const struct cli *cli, const struct scanrig_signal *signal);

/* For a command that asked for colour: says on standard error why there is none, if so. */
void signal_warn_if_grey(const struct scanrig_signal *signal);

#endif
