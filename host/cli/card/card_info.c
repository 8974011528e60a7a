/* scanrig card info */
#include <inttypes.h>

#include "host/cli/card/card.h"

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

static const char *to_hex(char text[33], const uint8_t bytes[16])
{
    for (size_t at = 0; at < 16; at++)
        snprintf(text + 2 * at, 3, "%02x", bytes[at]);
    return text;
}

static json_t *describe_card(const struct cli *cli, const struct scanrig_card *card)
{
    char revision[24], serial[9], made[24], cid[33], csd[33];
    snprintf(revision, sizeof revision, "%d.%d", card->revision[0], card->revision[1]);
    snprintf(serial, sizeof serial, "%08X", card->serial);
    snprintf(made, sizeof made, "%d-%02d", card->year, card->month);
    cli_report_line(cli, "Kind       %s, up to %g MHz%s", card->kind, card->most_hz / 1e6,
                    card->write_protected ? ", write-protected" : "");
    cli_report_line(cli, "Product    %s, revision %s", card->product, revision);
    cli_report_line(cli, "Maker      0x%02X, OEM %s", card->maker, card->oem);
    cli_report_line(cli, "Serial     %s, made %s", serial, made);
    cli_report_line(cli, "CID        %s", to_hex(cid, card->cid));
    cli_report_line(cli, "CSD        %s", to_hex(csd, card->csd));
    return json_pack("{ss sI sb ss ss si ss ss ss ss ss}", "kind", card->kind, "most_hz",
                     (json_int_t)card->most_hz, "write_protected", card->write_protected, "product",
                     card->product, "revision", revision, "maker", card->maker, "oem", card->oem,
                     "serial", serial, "made", made, "cid", cid, "csd", csd);
}

static json_t *describe_volume(const struct cli *cli, const struct fat_info *info)
{
    char serial[10];
    snprintf(serial, sizeof serial, "%04X-%04X", info->serial >> 16, info->serial & 0xFFFF);
    if (info->partition)
        cli_report_line(cli, "Partition  %s %d, at byte %" PRIu64, info->scheme, info->partition,
                        info->offset);
    else
        cli_report_line(cli, "Partition  none");
    cli_report_line(cli, "Format     %s, with clusters of %" PRIu64 " bytes", info->format,
                    info->cluster_size);
    cli_report_line(cli, "Label      %s", *info->label ? info->label : "(none)");
    cli_report_line(cli, "Volume ID  %s", serial);
    report_size(cli, "Size", info->size, "");
    report_size(cli, "Free", info->free,
                info->free_is_estimate ? ", as the volume records it" : "");
    return json_pack("{ss si sI ss sI so ss sI sI sb}", "partition_table", info->scheme,
                     "partition", info->partition, "offset", (json_int_t)info->offset, "format",
                     info->format, "cluster_size", (json_int_t)info->cluster_size, "label",
                     cli_json_text(info->label), "volume_id", serial, "size",
                     (json_int_t)info->size, "free", (json_int_t)info->free, "free_is_estimate",
                     info->free_is_estimate);
}

/* A card in the rig is described even if its volume cannot be. The command then fails. */
static bool describe(struct cli *cli, struct card *card, struct scanrig_error *error)
{
    struct fat_info info;
    bool in_rig = card->device == &card->slot.device;
    bool has_volume = card_open_volume(card, error) && fat_describe(card->volume, &info, error);
    if (!has_volume && !in_rig)
        return false;

    uint64_t capacity = card->device->block_count * BLOCK_SIZE;
    json_t *result = in_rig ? describe_card(cli, &card->slot.card) : json_object();
    report_size(cli, "Capacity", capacity, "");
    json_object_set_new(result, "capacity", json_integer((json_int_t)capacity));
    if (has_volume)
        json_object_update_new(result, describe_volume(cli, &info));
    cli_report_json(cli, result);
    fflush(stdout); /* ahead of any error */
    return has_volume;
}

static bool run(struct cli *cli, struct scanrig_error *error)
{
    struct card card;
    if (!card_open_device(&card, cli, CARD_READ, error))
        return false;
    bool described = describe(cli, &card, error);
    card_close(&card);
    return described;
}

const struct cli_command card_info_command = {
    .name = "card info",
    .operands = "",
    .summary = "Describe the card and its volume",
    .options = card_options,
    .examples = "scanrig card info\n"
                "scanrig card --image sd.img info\n",
    .run = run,
};
