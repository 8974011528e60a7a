/* Telling the user of each picture of a folder as its turn comes. */
#ifndef HOST_CLI_DISPLAY_SLIDE_REPORT_H
#define HOST_CLI_DISPLAY_SLIDE_REPORT_H

#include "host/cli/cli.h"
#include "host/viewer/slideshow.h"

struct slide_report {
    struct cli *cli;
    json_int_t shown;
    json_t *last, *skipped;
};

struct slide_report slide_report_start(struct cli *cli);
void slide_report_destroy(struct slide_report *report);

/* For `slideshow_options`, with the report as the context. */
void slide_report_event(void *context, const struct slideshow_event *event);

#endif
