/* scanrig slideshow */
#include "host/viewer/slideshow.h"

#include <math.h>

#include "host/base/text.h"
#include "host/cli/card_open.h"
#include "host/cli/commands.h"
#include "host/cli/keys.h"
#include "host/cli/picture_options.h"

enum { DEFAULT_DELAY_S = 5, LONGEST_DELAY_S = 86400 };

struct audience {
    struct cli *cli;
    struct scanrig_buttons buttons;
    json_int_t shown;
    json_t *last, *skipped;
};

static void take_key(int key, struct slideshow_input *input)
{
    input->steps += key == KEY_FORWARD || key == 'n' || key == '\n';
    input->steps -= key == KEY_BACK || key == 'p' || key == '\b' || key == '\x7F';
    input->pauses += key == ' ';
    input->quits |= key == 'q' || key == KEY_ESCAPE;
}

static bool poll_buttons(struct audience *audience, struct scanrig_error *error)
{
    struct scanrig *rig = audience->cli->rig;
    return !scanrig_has(rig, "buttons") || scanrig_buttons_poll(rig, &audience->buttons, error);
}

static bool take_input(void *context, int wait_ms, struct slideshow_input *input,
                       struct scanrig_error *error)
{
    struct audience *audience = context;
    for (int key = keys_wait(wait_ms); key != KEY_NONE; key = keys_wait(0))
        take_key(key, input);
    if (cli_interrupted)
        return error_set_cause(error, SCANRIG_INTERRUPTED, "interrupted");
    if (!poll_buttons(audience, error))
        return false;
    input->steps += audience->buttons.next - audience->buttons.previous;
    input->pauses += audience->buttons.pause;
    return true;
}

static void report(void *context, const struct slideshow_event *event)
{
    struct audience *audience = context;
    cli_progress_wipe();
    if (event->kind == SLIDESHOW_SHOWN) {
        cli_report_line(audience->cli, "%d/%d %s", event->number, event->count, event->name);
        fflush(stdout);
        audience->shown++;
        json_decref(audience->last);
        audience->last = cli_json_text(event->name);
    } else if (event->kind == SLIDESHOW_SKIPPED) {
        fputs("scanrig: skipped ", stderr);
        text_print(stderr, event->error->message);
        fputc('\n', stderr);
        json_array_append_new(audience->skipped,
                              json_pack("{so so}", "picture", cli_json_text(event->name), "error",
                                        cli_json_text(event->error->message)));
    } else {
        fputs(event->kind == SLIDESHOW_PAUSED ? "paused\n" : "resumed\n", stderr);
    }
}

static bool present(struct cli *cli, const struct viewer_wishes *wishes, double delay,
                    struct scanrig_error *error)
{
    struct audience audience = {cli, .skipped = json_array()};
    struct slideshow_options options = {cli->operands[0],
                                        llround(delay * 1000),
                                        cli_option(cli, "loop"),
                                        viewer_load_options(wishes),
                                        take_input,
                                        report,
                                        &audience};
    struct shelf shelf = {.rig = cli->rig, .progress = card_progress};
    struct viewer viewer;
    bool shown = viewer_init(&viewer, cli->rig, wishes, error);
    if (shown && keys_open())
        fputs("Arrow keys: previous and next. Space: pause. q: quit.\n", stderr);
    shown =
        shown && poll_buttons(&audience, error) && slideshow_run(&viewer, &shelf, &options, error);
    keys_close();
    if (shown)
        cli_report_json(cli, json_pack("{sI sO sO}", "shown", audience.shown, "last", audience.last,
                                       "skipped", audience.skipped));
    json_decref(audience.last);
    json_decref(audience.skipped);
    viewer_destroy(&viewer);
    shelf_destroy(&shelf);
    return shown;
}

static bool run(struct cli *cli, struct scanrig_error *error)
{
    const char *text = cli_option(cli, "delay");
    double delay = DEFAULT_DELAY_S;
    struct viewer_wishes wishes;
    return cli_viewer_options(cli, &wishes, error) &&
           (!text || text_to_real(text, "--delay", 0, LONGEST_DELAY_S, &delay, error)) &&
           tv_option_apply(cli, error) && present(cli, &wishes, delay, error);
}

static const struct cli_option options[] = {
    {"delay", "S", "seconds for each picture (5)", 0},
    {"loop", NULL, "go round until stopped; otherwise it goes through once", 0},
    CLI_VIEWER_OPTIONS,
    {0},
};

const struct cli_command slideshow_command = {
    .name = "slideshow",
    .operands = "DIR",
    .summary = "Show the pictures of a folder in turn",
    .details =
        "DIR is a folder here, or card:/DIR on the rig's card. Pictures come in natural name\n"
        "order. The arrow keys (or p and n) go back and on, space pauses and q quits. The\n"
        "board's three buttons are previous, pause and next.",
    .options = options,
    .examples = "scanrig slideshow ~/Pictures --delay 10 --loop\n"
                "scanrig slideshow card:/DCIM/100CANON --fit fill\n",
    .run = run,
};
