/* The layout of a folder's slots on FAT12, FAT16 and FAT32. */
#include "host/fat/folder/record.h"

#include <string.h>

enum {
    READ_ONLY = 0x01,
    HIDDEN = 0x02,
    SYSTEM = 0x04,
    LABEL = 0x08,
    FOLDER = 0x10,
    ARCHIVE = 0x20
};

/* A short slot. Its cluster's two halves are in record.h. */
enum {
    ATTRIBUTES_AT = 11,
    CASE_AT = 12,
    CREATED_AT = 14,
    ACCESSED_AT = 18,
    MODIFIED_AT = 22,
    SIZE_AT = 28,
};

/* A long name comes before its short slot, in numbered parts, the last part first. */
enum { LONG_ATTRIBUTES = 0x0F, LONG_MASK = 0x3F, LAST_PART = 0x40, SUM_AT = 13, PART_UNITS = 13 };
static const uint8_t unit_offsets[PART_UNITS] = {1, 3, 5, 7, 9, 14, 16, 18, 20, 22, 24, 28, 30};

enum { FIRST_YEAR = 1980, LAST_YEAR = 2107 };

void fat_record_unpack(uint8_t attributes, uint32_t time, struct fat_entry *entry)
{
    entry->folder = attributes & FOLDER;
    entry->hidden = attributes & HIDDEN;
    entry->system = attributes & SYSTEM;
    entry->read_only = attributes & READ_ONLY;
    entry->modified = (struct fat_time){
        FIRST_YEAR + (time >> 25), time >> 21 & 15, time >> 16 & 31,
        time >> 11 & 31,           time >> 5 & 63,  (time & 31) * 2,
    };
}

static uint32_t pack_time(time_t time)
{
    struct tm local;
    if (!localtime_r(&time, &local) || local.tm_year < FIRST_YEAR - 1900)
        local = (struct tm){.tm_year = FIRST_YEAR - 1900, .tm_mday = 1};
    if (local.tm_year > LAST_YEAR - 1900)
        local = (struct tm){.tm_year = LAST_YEAR - 1900, .tm_mon = 11, .tm_mday = 31};
    return (uint32_t)(local.tm_year + 1900 - FIRST_YEAR) << 25 | (local.tm_mon + 1) << 21 |
           local.tm_mday << 16 | local.tm_hour << 11 | local.tm_min << 5 | local.tm_sec / 2;
}

/* A part out of order drops the name: it is left from a power cut, or from a system without
 * long names, and the short name stands in. */
static void parse_long(struct fat_parser *parser, const uint8_t *slot)
{
    int part = slot[0] & ~LAST_PART;
    if (slot[0] & LAST_PART) {
        parser->name.length = part * PART_UNITS;
        parser->slots_seen = 0;
        parser->slots_left = part;
        parser->expected_sum = slot[SUM_AT];
    }
    if (!part || part >= FAT_MAX_RECORD_SLOTS || part != parser->slots_left ||
        slot[SUM_AT] != parser->expected_sum) {
        parser->slots_seen = parser->slots_left = 0;
        return;
    }
    parser->slots_seen++;
    parser->slots_left--;
    for (int i = 0, at = (part - 1) * PART_UNITS; i < PART_UNITS; i++, at++) {
        uint16_t unit = bytes_get_le(slot + unit_offsets[i], 2);
        if (!unit)
            parser->name.length = MIN(parser->name.length, at);
        if (at < FAT_MAX_NAME)
            parser->name.units[at] = unit;
    }
}

static void parse_name(const struct fat_parser *parser, const uint8_t *slot,
                       struct fat_record *record)
{
    bool has_long = parser->slots_seen && !parser->slots_left &&
                    parser->expected_sum == fat_short_name_sum(slot);
    memcpy(record->short_name.bytes, slot, FAT_SHORT_SIZE);
    record->short_name.case_flags = slot[CASE_AT];
    record->slot_count = 1 + (has_long ? parser->slots_seen : 0);
    if (record->kind == FAT_RECORD_LABEL)
        fat_short_name_decode_label(&record->short_name, record->entry.name);
    else if (has_long && parser->name.length && parser->name.length <= FAT_MAX_NAME)
        fat_name_decode(&parser->name, record->entry.name);
    else
        fat_short_name_decode(&record->short_name, record->entry.name);
}

static void parse_short(const struct fat_volume *volume, const uint8_t *slot,
                        struct fat_record *record)
{
    struct fat_entry *entry = &record->entry;
    bool dot = slot[0] == '.' && (slot[1] == '.' || slot[1] == ' ') && slot[2] == ' ';
    record->kind = slot[ATTRIBUTES_AT] & LABEL ? FAT_RECORD_LABEL
                   : dot                       ? FAT_RECORD_DOT
                                               : FAT_RECORD_ENTRY;
    fat_record_unpack(slot[ATTRIBUTES_AT], bytes_get_le(slot + MODIFIED_AT, 4), entry);
    entry->size = entry->folder ? 0 : bytes_get_le(slot + SIZE_AT, 4);
    /* Before FAT32, other systems kept data of their own in the high half. */
    uint32_t high = volume->format == FAT32 ? bytes_get_le(slot + FAT_CLUSTER_HIGH_AT, 2) : 0;
    entry->place = (struct fat_place){
        .cluster = high << 16 | bytes_get_le(slot + FAT_CLUSTER_LOW_AT, 2),
        .size = entry->size,
        .valid_size = entry->size,
    };
}

void fat_record_parse(const struct fat_volume *volume, struct fat_parser *parser,
                      const uint8_t *slot, struct fat_record *record)
{
    if (slot[0] != FAT_SLOT_DELETED) {
        if ((slot[ATTRIBUTES_AT] & LONG_MASK) == LONG_ATTRIBUTES) {
            parse_long(parser, slot);
            return;
        }
        parse_short(volume, slot, record);
        parse_name(parser, slot, record);
    }
    parser->slots_seen = parser->slots_left = 0;
}

int fat_record_long_slots(const struct fat_name *name)
{
    return howmany(name->length, PART_UNITS);
}

void fat_record_pack_long(const struct fat_name *name, const struct fat_short_name *alias,
                          uint8_t *slots)
{
    int parts = fat_record_long_slots(name);
    for (int part = parts; part > 0; part--, slots += FAT_SLOT_SIZE) {
        memset(slots, 0, FAT_SLOT_SIZE);
        slots[0] = part == parts ? part | LAST_PART : part;
        slots[ATTRIBUTES_AT] = LONG_ATTRIBUTES;
        slots[SUM_AT] = fat_short_name_sum(alias->bytes);
        for (int i = 0, at = (part - 1) * PART_UNITS; i < PART_UNITS; i++, at++) {
            uint16_t padding = at == name->length ? 0 : 0xFFFF;
            bytes_put_le(slots + unit_offsets[i], 2, at < name->length ? name->units[at] : padding);
        }
    }
}

void fat_record_repack(const struct fat_content *content, uint8_t *slot)
{
    uint32_t time = pack_time(content->modified);
    slot[ATTRIBUTES_AT] |= content->folder ? FOLDER : ARCHIVE;
    bytes_put_le(slot + ACCESSED_AT, 2, time >> 16);
    bytes_put_le(slot + FAT_CLUSTER_HIGH_AT, 2, content->cluster >> 16);
    bytes_put_le(slot + MODIFIED_AT, 4, time);
    bytes_put_le(slot + FAT_CLUSTER_LOW_AT, 2, content->cluster);
    bytes_put_le(slot + SIZE_AT, 4, content->size);
}

void fat_record_pack_short(const struct fat_short_name *name, const struct fat_content *content,
                           uint8_t *slot)
{
    memset(slot, 0, FAT_SLOT_SIZE);
    memcpy(slot, name->bytes, FAT_SHORT_SIZE);
    slot[CASE_AT] = name->case_flags;
    bytes_put_le(slot + CREATED_AT, 4, pack_time(content->modified));
    fat_record_repack(content, slot);
}
