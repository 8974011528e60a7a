/* What `capture` and `decode` have in common. */
#ifndef HOST_CLI_CAMERA_CAPTURE_H
#define HOST_CLI_CAMERA_CAPTURE_H

#include "host/cli/cli.h"
#include "host/grabber/recording.h"

enum { CAPTURE_MOST_FRAMES = 100000000 };

/* The result for --json. `frame` is the last one recorded. */
void capture_report(const struct cli *cli, const struct recording *recording,
                    const struct scanrig_frame *frame);

#endif
