/* What exFAT does its own way: folder slots, the up-case table and the bitmap of used clusters. */
#include "host/fat/folder/exfat.h"

#include <stdlib.h>

enum slot_type {
    TYPE_BITMAP = 0x81,
    TYPE_UPCASE = 0x82,
    TYPE_LABEL = 0x83,
    TYPE_FILE = 0x85,   /* opens a set: one stream slot, then the name slots, then any others */
    TYPE_STREAM = 0xC0, /* from here up, the types continue a set */
    TYPE_NAME = 0xC1,
};

/* A file slot. */
enum { MEMBERS_AT = 1, SUM_AT = 2, ATTRIBUTES_AT = 4, MODIFIED_AT = 12, HUNDREDTHS_AT = 21 };
/* A stream slot. Those of the bitmap and the up-case table have their place at the same offsets. */
enum { FLAGS_AT = 1, NAME_LENGTH_AT = 3, VALID_SIZE_AT = 8, SIZE_AT = 24 };
/* A name or label slot, and that of the up-case table. */
enum { LABEL_LENGTH_AT = 1, UNITS_AT = 2, UPCASE_SUM_AT = 4 };

enum { NO_CHAIN = 0x02, NAME_UNITS = 15, LABEL_UNITS = 11 };
enum { CHARACTERS = 0x10000, UPCASE_SKIP = 0xFFFF };

static void add_to_sum(struct fat_parser *parser, const uint8_t *slot)
{
    for (int i = 0; i < FAT_SLOT_SIZE; i++)
        if (slot[0] != TYPE_FILE || (i != SUM_AT && i != SUM_AT + 1))
            parser->sum = (parser->sum << 15 | parser->sum >> 1) + slot[i];
    parser->slots_seen++;
}

static struct fat_place place_of(const uint8_t *slot)
{
    uint64_t size = bytes_get_le(slot + SIZE_AT, 8);
    return (struct fat_place){.cluster = bytes_get_le(slot + EXFAT_CLUSTER_AT, 4), size, size};
}

static void copy_units(const uint8_t *slot, int at, struct fat_name *name)
{
    for (int i = 0; i < NAME_UNITS && at + i < name->length; i++)
        name->units[at + i] = bytes_get_le(slot + UNITS_AT + 2 * i, 2);
}

/* Whether the slot is of the type that its place in the set calls for. */
static bool parse_member(struct fat_parser *parser, const uint8_t *slot, struct fat_entry *entry)
{
    if (parser->slots_seen == 1) {
        entry->place = place_of(slot);
        entry->place.valid_size = MIN(bytes_get_le(slot + VALID_SIZE_AT, 8), entry->place.size);
        entry->place.contiguous = slot[FLAGS_AT] & NO_CHAIN;
        entry->size = entry->folder ? 0 : entry->place.size;
        parser->name.length = slot[NAME_LENGTH_AT];
        return slot[0] == TYPE_STREAM && slot[NAME_LENGTH_AT] &&
               howmany(slot[NAME_LENGTH_AT], NAME_UNITS) < parser->slots_left;
    }
    int at = (parser->slots_seen - 2) * NAME_UNITS;
    copy_units(slot, at, &parser->name);
    return at < parser->name.length ? slot[0] == TYPE_NAME : slot[0] >= TYPE_STREAM;
}

static void continue_set(struct fat_parser *parser, const uint8_t *slot, struct fat_record *record)
{
    if (!parse_member(parser, slot, &record->entry)) {
        parser->slots_left = 0;
        record->kind = FAT_RECORD_BROKEN;
        return;
    }
    add_to_sum(parser, slot);
    if (--parser->slots_left)
        return;
    record->kind = parser->sum == parser->expected_sum ? FAT_RECORD_ENTRY : FAT_RECORD_BROKEN;
    record->slot_count = parser->slots_seen;
    fat_name_decode(&parser->name, record->entry.name);
}

void exfat_record_parse(const struct fat_volume *volume, struct fat_parser *parser,
                        const uint8_t *slot, struct fat_record *record)
{
    record->slot_count = 1;
    if (slot[0] == TYPE_FILE) {
        if (parser->slots_left || !slot[MEMBERS_AT])
            record->kind = FAT_RECORD_BROKEN;
        *parser = (struct fat_parser){.slots_left = slot[MEMBERS_AT]};
        parser->expected_sum = bytes_get_le(slot + SUM_AT, 2);
        add_to_sum(parser, slot);
        fat_record_unpack(slot[ATTRIBUTES_AT], bytes_get_le(slot + MODIFIED_AT, 4), &record->entry);
        record->entry.modified.second += slot[HUNDREDTHS_AT] / 100;
    } else if (parser->slots_left) {
        continue_set(parser, slot, record);
    } else if (slot[0] == TYPE_LABEL) {
        record->kind = FAT_RECORD_LABEL;
        parser->name.length = MIN(slot[LABEL_LENGTH_AT], LABEL_UNITS);
        copy_units(slot, 0, &parser->name);
        *record->entry.name = '\0';
        if (parser->name.length)
            fat_name_decode(&parser->name, record->entry.name);
    } else if (slot[0] == TYPE_UPCASE ||
               (slot[0] == TYPE_BITMAP && (slot[FLAGS_AT] & 1) == volume->active_table)) {
        record->kind = slot[0] == TYPE_UPCASE ? FAT_RECORD_UPCASE : FAT_RECORD_BITMAP;
        record->entry = (struct fat_entry){.place = place_of(slot)};
        record->entry.size = record->entry.place.size;
        record->checksum = bytes_get_le(slot + UPCASE_SUM_AT, 4);
    }
}

/* The table lists capitals in order. UPCASE_SKIP and a count pass over those that have none. */
static void expand_upcase(const struct file_content *table, uint16_t *upcase)
{
    for (uint32_t code = 0; code < CHARACTERS; code++)
        upcase[code] = code;
    for (size_t at = 0, code = 0; at + 2 <= table->size && code < CHARACTERS; at += 2) {
        uint16_t value = bytes_get_le(table->data + at, 2);
        if (value == UPCASE_SKIP && at + 4 <= table->size) {
            at += 2;
            code += bytes_get_le(table->data + at, 2);
        } else {
            upcase[code++] = value;
        }
    }
}

bool exfat_load_upcase(struct fat_volume *volume, struct scanrig_error *error)
{
    struct fat_record record;
    struct file_content table;
    if (!fat_folder_find_in_root(volume, FAT_RECORD_UPCASE, &record, error))
        return false;
    if (record.kind != FAT_RECORD_UPCASE || record.entry.size > 2 * CHARACTERS)
        return fat_damaged(volume, error, "it has no up-case table");
    volume->upcase = malloc(CHARACTERS * sizeof *volume->upcase);
    if (!volume->upcase)
        return error_no_memory(error);
    if (!fat_load(volume, &record.entry, record.entry.size, &table, error))
        return false;
    uint32_t sum = 0;
    for (size_t i = 0; i < table.size; i++)
        sum = exfat_sum32(sum, table.data[i]);
    expand_upcase(&table, volume->upcase);
    free(table.data);
    return sum == record.checksum ||
           fat_damaged(volume, error, "its up-case table has a wrong checksum");
}

struct tally {
    uint32_t left, free; /* in clusters */
};

static bool count_zero_bits(void *context, const uint8_t *data, size_t size,
                            struct scanrig_error *error)
{
    (void)error;
    struct tally *tally = context;
    for (size_t i = 0; i < size; i++) {
        uint32_t bits = MIN(tally->left, 8);
        tally->free += __builtin_popcount(~data[i] & ((1U << bits) - 1));
        tally->left -= bits;
    }
    return true;
}

bool exfat_count_free(struct fat_volume *volume, uint32_t *clusters, struct scanrig_error *error)
{
    struct fat_record record;
    struct tally tally = {.left = volume->cluster_count};
    uint64_t size = howmany((uint64_t)volume->cluster_count, 8);
    if (!fat_folder_find_in_root(volume, FAT_RECORD_BITMAP, &record, error))
        return false;
    if (record.kind != FAT_RECORD_BITMAP || record.entry.size < size)
        return fat_damaged(volume, error, "it has no whole allocation bitmap");
    bool counted = fat_read(volume, &record.entry, count_zero_bits, &tally, error);
    *clusters = tally.free;
    return counted;
}
