/* scanrig card info and ls. */
#include <inttypes.h>

#include "host/cli/card.h"

static void report_size(const struct cli *cli, const char *label, uint64_t bytes, const char *note)
{
    static const char *const units[] = {"kB", "MB", "GB", "TB", "PB", "EB"};
    double amount = (double)bytes / 1000;
    int unit = 0;
    for (; amount >= 999.95; unit++)
        amount /= 1000;
    cli_report_line(cli, "%-11s%.1f %s (%" PRIu64 " bytes)%s", label, amount, units[unit], bytes,
                    note);
}

static bool describe(struct cli *cli, struct card *card, struct scanrig_error *error)
{
    struct fat_info info;
    if (!fat_describe(card->volume, &info, error))
        return false;
    uint64_t capacity = card->device->block_count * BLOCK_SIZE;
    char serial[10];
    snprintf(serial, sizeof serial, "%04X-%04X", info.serial >> 16, info.serial & 0xFFFF);

    report_size(cli, "Capacity", capacity, "");
    if (info.partition)
        cli_report_line(cli, "Partition  %s %d, at byte %" PRIu64, info.scheme, info.partition,
                        info.offset);
    else
        cli_report_line(cli, "Partition  none");
    cli_report_line(cli, "Format     %s, with clusters of %" PRIu64 " bytes", info.format,
                    info.cluster_size);
    cli_report_line(cli, "Label      %s", *info.label ? info.label : "(none)");
    cli_report_line(cli, "Volume ID  %s", serial);
    report_size(cli, "Size", info.size, "");
    report_size(cli, "Free", info.free, info.free_is_estimate ? ", as the volume records it" : "");
    cli_report_json(
        cli, json_pack("{sI ss si sI ss sI so ss sI sI sb}", "capacity", (json_int_t)capacity,
                       "partition_table", info.scheme, "partition", info.partition, "offset",
                       (json_int_t)info.offset, "format", info.format, "cluster_size",
                       (json_int_t)info.cluster_size, "label", cli_json_text(info.label),
                       "volume_id", serial, "size", (json_int_t)info.size, "free",
                       (json_int_t)info.free, "free_is_estimate", info.free_is_estimate));
    return true;
}

static bool run_info(struct cli *cli, struct scanrig_error *error)
{
    return card_run(cli, CARD_READ, describe, error);
}

const struct cli_command card_info_command = {
    .name = "card info",
    .operands = "",
    .summary = "Describe the card and its volume",
    .options = card_options,
    .examples = "scanrig card info\n"
                "scanrig card --image sd.img info\n",
    .run = run_info,
};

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
    snprintf(time, sizeof time, "%04d-%02d-%02d%c%02d:%02d:%02d", at->year, at->month, at->day,
             listing->entries ? 'T' : ' ', at->hour, at->minute, at->second);
    if (listing->detailed)
        cli_report_line(listing->cli, "%c%c%c%c %12" PRIu64 "  %s  %s", entry->folder ? 'd' : '-',
                        entry->read_only ? 'r' : '-', entry->hidden ? 'h' : '-',
                        entry->system ? 's' : '-', entry->size, time, shown);
    else
        cli_report_line(listing->cli, "%s", shown);
    if (!listing->entries)
        return true;
    json_t *row = json_pack("{so so sI ss sb sb sb sb}", "name", cli_json_text(entry->name), "path",
                            cli_json_text(path), "size", (json_int_t)entry->size, "modified", time,
                            "folder", entry->folder, "read_only", entry->read_only, "hidden",
                            entry->hidden, "system", entry->system);
    return json_array_append_new(listing->entries, row) == 0 || error_no_memory(error);
}

static bool list(struct cli *cli, struct card *card, struct scanrig_error *error)
{
    struct listing listing = {
        .cli = cli,
        .recursive = cli_option(cli, "recursive"),
        .detailed = cli_option(cli, "long"),
        .entries = cli_wants_json(cli) ? json_array() : NULL,
    };
    const char *path = cli->operands[0] ? card_path(cli->operands[0]) : "/";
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
