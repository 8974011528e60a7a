/* scanrig slideshow */
#include <math.h>

#include "host/base/bytes.h"
#include "host/base/text.h"
#include "host/cli/card/card_open.h"
#include "host/cli/commands.h"
#include "host/cli/display/keys.h"
#include "host/cli/display/picture_options.h"
#include "host/cli/display/slide_report.h"
#include "host/libscanrig/scanrig_boot.h"
#include "host/standalone/card_show.h"
#include "host/standalone/ring.h"

enum { DEFAULT_DELAY_S = 5, LONGEST_DELAY_S = 86400 };

struct audience {
    struct slide_report report; /* first, since one context serves both */
    struct scanrig_buttons buttons;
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
    struct scanrig *rig = audience->report.cli->rig;
    return !scanrig_has(rig, "buttons") || scanrig_buttons_poll(rig, &audience->buttons, error);
}

static bool take_input(void *context, int wait_ms, struct slideshow_input *input,
                       struct scanrig_error *error)
{
    struct audience *audience = context;
    for (int key = keys_wait(wait_ms); key != KEY_NONE; key = keys_wait(0))
        take_key(key, input);
    if (cli_interrupted)
        return error_interrupted(error);
    if (!poll_buttons(audience, error))
        return false;
    input->steps += audience->buttons.next - audience->buttons.previous;
    input->pauses += audience->buttons.pause;
    return true;
}

static bool play(struct audience *audience, const struct slides *slides,
                 struct scanrig_error *error)
{
    if (keys_open())
        fputs("Arrow keys: previous and next. Space: pause. q: quit.\n", stderr);
    bool shown = poll_buttons(audience, error) &&
                 slideshow_run(slides->viewer, slides->shelf, &slides->options, error);
    keys_close();
    return shown;
}

/* A reel that was prepared with other options will do, unless some are given now. */
static bool record(const struct cli *cli, const struct slides *slides, struct scanrig_error *error)
{
    static const struct cli_option looks[] = {CLI_VIEWER_OPTIONS};
    bool has_look = false;
    for (size_t i = 0; i < COUNT_OF(looks); i++)
        has_look |= cli_option(cli, looks[i].name) != NULL;
    return fat_slot_is_named(slides->options.folder) ? card_show_record(slides, has_look, error)
                                                     : ring_record_slides(slides, error);
}

static bool present(struct cli *cli, const struct viewer_wishes *wishes, double delay,
                    struct scanrig_error *error)
{
    struct audience audience = {.report = slide_report_start(cli)};
    const struct slide_report *report = &audience.report;
    struct shelf shelf = {.rig = cli->rig, .progress = card_progress};
    struct viewer viewer;
    struct slides slides = {&viewer,
                            &shelf,
                            {cli->operands[0], llround(delay * 1000), cli_option(cli, "loop"),
                             viewer_load_options(wishes), take_input, slide_report_event,
                             &audience},
                            &cli_interrupted};
    bool shown = viewer_init(&viewer, cli->rig, wishes, error) &&
                 (cli->records ? record(cli, &slides, error) : play(&audience, &slides, error));
    if (shown)
        cli_report_json(cli, json_pack("{sI sO? sO}", "shown", report->shown, "last", report->last,
                                       "skipped", report->skipped));
    slide_report_destroy(&audience.report);
    viewer_destroy(&viewer);
    shelf_destroy(&shelf);
    return shown;
}

static bool run(struct cli *cli, struct scanrig_error *error)
{
    const char *text = cli_option(cli, "delay");
    double delay = DEFAULT_DELAY_S;
    double longest = cli->records ? SCANRIG_LONGEST_PAUSE_MS / 1000 : LONGEST_DELAY_S;
    struct viewer_wishes wishes;
    return cli_viewer_options(cli, &wishes, error) &&
           (!text || text_to_real(text, "--delay", 0, longest, &delay, error)) &&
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
