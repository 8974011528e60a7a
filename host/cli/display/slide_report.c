/* Telling the user of each picture of a folder. */
#include "host/cli/display/slide_report.h"

#include "host/base/text.h"

struct slide_report slide_report_start(struct cli *cli)
{
    return (struct slide_report){cli, .skipped = json_array()};
}

void slide_report_destroy(struct slide_report *report)
{
    json_decref(report->last);
    json_decref(report->skipped);
}

void slide_report_event(void *context, const struct slideshow_event *event)
{
    struct slide_report *report = context;
    cli_progress_wipe();
    if (event->kind == SLIDESHOW_SHOWN) {
        cli_report_line(report->cli, "%d/%d %s", event->number, event->count, event->name);
        fflush(stdout);
        report->shown++;
        json_decref(report->last);
        report->last = cli_json_text(event->name);
    } else if (event->kind == SLIDESHOW_SKIPPED) {
        fputs("scanrig: skipped ", stderr);
        text_print(stderr, event->error->message);
        fputc('\n', stderr);
        json_array_append_new(report->skipped,
                              json_pack("{so so}", "picture", cli_json_text(event->name), "error",
                                        cli_json_text(event->error->message)));
    } else {
        fputs(event->kind == SLIDESHOW_PAUSED ? "paused\n" : "resumed\n", stderr);
    }
}
