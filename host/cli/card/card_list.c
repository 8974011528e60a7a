/* scanrig card ls */
#include <inttypes.h>

#include "host/cli/card/card.h"
#include "host/describe/describe.h"

struct listing {
    const struct cli *cli;
    bool recursive, detailed;
    json_t *entries; /* null without --json */
};

static bool list_entry(void *context, const char *path, const struct fat_entry *entry,
                       struct scanrig_error *error)
{
    const struct listing *listing = context;
    const struct fat_time *at = &entry->modified;
    const char *shown = listing->recursive ? path : entry->name;
    char time[32];
    snprintf(time, sizeof time, "%04d-%02d-%02d %02d:%02d:%02d", at->year, at->month, at->day,
             at->hour, at->minute, at->second);
    if (listing->detailed)
        cli_report_line(listing->cli, "%c%c%c%c %12" PRIu64 "  %s  %s", entry->folder ? 'd' : '-',
                        entry->read_only ? 'r' : '-', entry->hidden ? 'h' : '-',
                        entry->system ? 's' : '-', entry->size, time, shown);
    else
        cli_report_line(listing->cli, "%s", shown);
    if (!listing->entries)
        return true;
    return json_array_append_new(listing->entries, describe_entry(path, entry)) == 0 ||
           error_no_memory(error);
}

static bool list(struct cli *cli, struct card *card, struct scanrig_error *error)
{
    struct listing listing = {
        .cli = cli,
        .recursive = cli_option(cli, "recursive"),
        .detailed = cli_option(cli, "long"),
        .entries = cli_wants_json(cli) ? json_array() : NULL,
    };
    const char *path = cli->operands[0] ? fat_slot_path(cli->operands[0]) : "/";
    bool listed = fat_walk(card->volume, path, listing.recursive, list_entry, &listing, error);
    if (listed && listing.entries)
        cli_report_json(cli, json_pack("{sO}", "entries", listing.entries));
    json_decref(listing.entries);
    return listed;
}

static bool run_ls(struct cli *cli, struct scanrig_error *error)
{
    return card_run(cli, CARD_READ, list, error);
}

const struct cli_command card_ls_command = {
    .name = "card ls",
    .operands = "[DIR]",
    .summary = "List a folder of the card",
    .details = "One name a line, in the card's own order, hidden files included.",
    .options =
        (const struct cli_option[]){
            {"recursive", NULL, "list the folders within too, with full paths", 'R'},
            {"long", NULL, "add attributes (folder, read-only, hidden, system), size and time",
             'l'},
            CARD_IMAGE_OPTION,
            {0},
        },
    .examples = "scanrig card ls -l /DCIM\n"
                "scanrig card --image sd.img ls -R\n",
    .run = run_ls,
};
