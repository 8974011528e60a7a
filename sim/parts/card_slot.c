/* The card slot: empty, or with a card whose blocks are an image file. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "host/base/text.h"
#include "host/fat/image.h"
#include "sim/part.h"
#include "sim/parts/sd_registers.h"

struct card_slot {
    struct part part;
    const uint8_t *cs_n, *sck, *mosi;
    uint8_t *miso;
    struct fat_image image;
    struct sd_card card;
};

static void rise(struct part *part)
{
    struct card_slot *slot = (struct card_slot *)part;
    if (*slot->cs_n && slot->card.wires.cs_n && *slot->sck == slot->card.wires.sck)
        slot->card.now++; /* nearly every clock, so it is kept cheap */
    else
        *slot->miso = sd_pins_clock(&slot->card, *slot->cs_n, *slot->sck, *slot->mosi);
}

static bool finish(struct part *part, struct scanrig_error *error)
{
    const struct sd_card *card = &((struct card_slot *)part)->card;
    if (options_text("stats"))
        fprintf(stderr, "card: %" PRIu64 " blocks read, %" PRIu64 " written\n", card->blocks_read,
                card->blocks_written);
    return !card->violation[0] ||
           error_set(error, "the design broke the card's protocol: %s", card->violation);
}

static void destroy(struct part *part)
{
    fat_image_close(&((struct card_slot *)part)->image);
    free(part);
}

static bool parse_quirks(const char *text, unsigned *quirks, struct scanrig_error *error)
{
    while (text && *text) {
        char name[32];
        int length = (int)strcspn(text, ","), index;
        snprintf(name, sizeof name, "%.*s", length, text);
        if (!text_to_choice(name, "--card-quirks", sd_quirk_names, &index, error))
            return false;
        *quirks |= 1U << index;
        text += length + (text[length] == ',');
    }
    return true;
}

static bool parse_count(const char *name, int64_t least, uint64_t *count,
                        struct scanrig_error *error)
{
    double value = 0;
    bool parsed = options_number(name, (double)least, UINT32_MAX, &value, error);
    *count = (uint64_t)value;
    return parsed;
}

static bool parse_faults(struct sd_faults *faults, struct scanrig_error *error)
{
    faults->has_bad_block = options_text("card-bad-block");
    if (!parse_count("card-crc-errors", 1, &faults->damage_every, error) ||
        !parse_count("card-pull", 0, &faults->pull_in, error) ||
        !parse_count("card-swap", 1, &faults->swap_after, error) ||
        !parse_count("card-bad-block", 0, &faults->bad_block, error))
        return false;
    faults->pull_in += options_text("card-pull") != NULL;
    return true;
}

static bool parse(struct sd_config *config, struct scanrig_error *error)
{
    static const char *const speeds[] = {"quick", "typical", "slowest", NULL};
    static const struct sd_timing timings[] = {
        {.start = 0.0005, .first_read = 10e-6, .next_read = 2e-6, .write = 20e-6},
        {.start = 0.15, .first_read = 0.5e-3, .next_read = 20e-6, .write = 2e-3},
        {.start = 1, .first_read = 0.6, .next_read = 20e-6, .write = 0.9},
    };
    const char *kind_name = options_text("card-kind");
    int speed, kind = sd_kind_for(config->medium->block_count);
    if ((kind_name && !text_to_choice(kind_name, "--card-kind", sd_kind_names, &kind, error)) ||
        !text_to_choice(options_text("card-speed"), "--card-speed", speeds, &speed, error))
        return false;
    config->kind = kind;
    config->timing = timings[speed];
    return parse_quirks(options_text("card-quirks"), &config->quirks, error) &&
           parse_faults(&config->faults, error);
}

static bool attach(const struct part_socket *socket, struct part **part,
                   struct scanrig_error *error)
{
    const char *path = options_text("card");
    uint8_t *miso = part_pin(socket, "sd_miso");
    if (miso)
        *miso = 1; /* the pull-up */
    if (!path || !part_require_pin(socket, "sd_miso", "card", error))
        return !path;

    struct card_slot *slot = malloc(sizeof *slot);
    if (!slot)
        return error_no_memory(error);
    *slot = (struct card_slot){
        .part = {.rise = rise, .finish = finish, .destroy = destroy},
        .cs_n = part_pin(socket, "sd_cs_n"),
        .sck = part_pin(socket, "sd_sck"),
        .mosi = part_pin(socket, "sd_mosi"),
        .miso = miso,
    };
    *part = &slot->part;
    struct sd_config config = {.clock_hz = socket->clock_hz, .medium = &slot->image.device};
    bool writable = !options_text("card-locked") && access(path, W_OK) == 0;
    return fat_image_open(&slot->image, path, writable, error) && parse(&config, error) &&
           sd_card_init(&slot->card, &config, error);
}

static struct options_entry options[] = {
    {"card", "IMAGE", "put a card in the slot; writes go to this file", NULL},
    {"card-kind", "KIND", "mmc, sd1, sd2, sdhc or sdxc; otherwise by the size", NULL},
    {"card-speed", "SPEED", "its busy times: quick, typical or slowest", "quick"},
    {"card-quirks", "A,B", "habits of real cards, as docs/card.md lists them", NULL},
    {"card-locked", NULL, "make it write-protected, as a worn-out card is", NULL},
    {"card-crc-errors", "N", "flip a bit in every Nth block, on the wire", NULL},
    {"card-bad-block", "BLOCK", "it cannot read or write this block", NULL},
    {"card-pull", "N", "pull it out in the middle of a block, after N whole ones", NULL},
    {"card-swap", "N", "pull it out and put it back between commands, after N blocks", NULL},
    {0},
};

const struct part_type card_slot_part = {options, attach};
