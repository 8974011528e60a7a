/* 8.3 names: reading them, and making the alias that every long name needs. */
#ifndef HOST_FAT_FOLDER_SHORT_NAME_H
#define HOST_FAT_FOLDER_SHORT_NAME_H

#include "host/fat/folder/name.h"

enum {
    FAT_SHORT_SIZE = 11,
    FAT_MAX_SLOTS = 65536, /* in a folder */
};

struct fat_short_name {
    uint8_t bytes[FAT_SHORT_SIZE]; /* 8 and 3 capitals, padded with spaces */
    uint8_t case_flags;            /* Windows NT's marks for parts in lower case */
};

void fat_short_name_decode(const struct fat_short_name *name, char text[FAT_NAME_SIZE]);
/* A volume's label is the same 11 bytes, with no dot. */
void fat_short_name_decode_label(const struct fat_short_name *name, char text[FAT_NAME_SIZE]);

/* What ties the slots of a long name to their short one. */
uint8_t fat_short_name_sum(const uint8_t bytes[FAT_SHORT_SIZE]);

enum fat_short_fit {
    FAT_FITS,          /* the short name says it all */
    FAT_FITS_BUT_CASE, /* a long name must keep the mixed case */
    FAT_NEEDS_NUMBER,  /* something was lost, so the short name is only a stem */
};

enum fat_short_fit fat_short_name_encode(const char *text, struct fat_short_name *name);

/* Finds the first free STEM~N in one pass over a folder. Starts as zeros, with `stem` set. */
struct fat_alias {
    struct fat_short_name stem;
    uint8_t taken[FAT_MAX_SLOTS / 8 + 1]; /* a bit for each N */
};

void fat_alias_avoid(struct fat_alias *alias, const struct fat_short_name *other);
struct fat_short_name fat_alias_choose(const struct fat_alias *alias);

#endif
