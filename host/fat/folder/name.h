/* Long names: UTF-16 on the card, UTF-8 outside, and when two of them are the same name. */
#ifndef HOST_FAT_FOLDER_NAME_H
#define HOST_FAT_FOLDER_NAME_H

#include "host/fat/fat.h"

struct fat_name {
    uint16_t units[FAT_MAX_NAME];
    int length;
};

/* What could not stand in a path, such as a slash or half a surrogate pair, becomes U+FFFD. */
void fat_name_decode(const struct fat_name *name, char text[FAT_NAME_SIZE]);

/* Refuses a name that FAT does not allow. */
bool fat_name_encode(const char *text, struct fat_name *name, struct scanrig_error *error);

/* A name in capitals, with its accents set apart. No character splits into more than four. */
struct fat_name_key {
    int32_t codes[4 * FAT_MAX_NAME];
    int length; /* 0 if the text is not a name */
};

/* `upcase` is an exFAT volume's own table of capitals, or null. */
void fat_name_fold(const char *text, const uint16_t *upcase, struct fat_name_key *key);
bool fat_name_matches(const char *text, const uint16_t *upcase, const struct fat_name_key *key);

#endif
