/* What the slots of a folder mean, and their layout on FAT12, FAT16 and FAT32. */
#ifndef HOST_FAT_FOLDER_RECORD_H
#define HOST_FAT_FOLDER_RECORD_H

#include "host/fat/folder/short_name.h"
#include "host/fat/volume/volume.h"

enum {
    FAT_SLOT_END = 0x00, /* as a slot's first byte: no entries follow */
    FAT_SLOT_DELETED = 0xE5,
    FAT_MAX_RECORD_SLOTS = 21,
};

enum { FAT_CLUSTER_HIGH_AT = 20, FAT_CLUSTER_LOW_AT = 26 }; /* in a short slot */

enum fat_record_kind {
    FAT_RECORD_NONE,
    FAT_RECORD_ENTRY, /* a file or a folder */
    FAT_RECORD_DOT,   /* "." or ".." */
    FAT_RECORD_LABEL,
    FAT_RECORD_BITMAP, /* the rest are exFAT's */
    FAT_RECORD_UPCASE,
    FAT_RECORD_BROKEN,
};

/* One or more slots that belong together. */
struct fat_record {
    enum fat_record_kind kind;
    struct fat_entry entry;
    struct fat_short_name short_name;
    uint32_t first_slot, slot_count;
    uint32_t checksum; /* of exFAT's up-case table */
};

/* What a parser remembers from slot to slot. Starts as zeros. */
struct fat_parser {
    struct fat_name name;
    int slots_seen, slots_left;
    uint16_t sum, expected_sum;
};

/* Takes the next slot. Sets `record->kind`, and fills in the record, if that completes one. */
void fat_record_parse(const struct fat_volume *volume, struct fat_parser *parser,
                      const uint8_t *slot, struct fat_record *record);

/* FAT and exFAT pack these alike. */
void fat_record_unpack(uint8_t attributes, uint32_t time, struct fat_entry *entry);

/* What a short slot says of its file. */
struct fat_content {
    uint32_t cluster, size;
    time_t modified;
    bool folder;
};

int fat_record_long_slots(const struct fat_name *name);
/* Fills the slots that come before the short one. */
void fat_record_pack_long(const struct fat_name *name, const struct fat_short_name *alias,
                          uint8_t *slots);
void fat_record_pack_short(const struct fat_short_name *name, const struct fat_content *content,
                           uint8_t *slot);
/* Points a short slot at new content. Its name and its time of creation stay. */
void fat_record_repack(const struct fat_content *content, uint8_t *slot);

#endif
