/* A card in memory, formatted by mkfs.fat, that counts requests and keeps a journal of writes. */
#ifndef TESTS_SUPPORT_FAT_CARD_H
#define TESTS_SUPPORT_FAT_CARD_H

#include "host/fat/volume/volume.h"
#include "tests/support/unit.h"

struct fat_card_write {
    uint64_t block;
    int epoch; /* how many syncs came before it */
    uint8_t before[BLOCK_SIZE], after[BLOCK_SIZE];
};

struct fat_card {
    struct block_device device; /* as slow as the rig's link */
    struct fat_volume *volume;
    int descriptor;
    uint8_t *bytes;

    uint64_t reads, blocks_read, writes;
    int64_t blocks_to_failure; /* every request fails from then on; negative for never */
    struct fat_card_write *journal;
    size_t journal_length, journal_room;
    int epoch;
};

struct fat_card_kind {
    const char *options; /* for mkfs.fat */
    uint64_t size;
};

/* Small FAT12, FAT16 and FAT32 cards, with clusters of one block. */
extern const struct fat_card_kind fat_card_kinds[3];

void fat_card_init(struct fat_card *card, struct fat_card_kind kind);
void fat_card_destroy(struct fat_card *card);

/* Opens the volume afresh, with an empty cache and the counts at zero. */
void fat_card_reopen(struct fat_card *card);
/* Takes back all but the first `length` writes of the journal. */
void fat_card_undo(struct fat_card *card, size_t length);

/* Runs a shell command, which must succeed, on the image $CARD. Gives a hash of its output. */
uint64_t fat_card_shell(const struct fat_card *card, const char *command);
void fat_card_assert_clean(const struct fat_card *card);

/* Saves `size` bytes that depend on the path and the size. The second must succeed. */
bool fat_card_try_put(struct fat_card *card, const char *path, size_t size,
                      struct scanrig_error *error);
void fat_card_put(struct fat_card *card, const char *path, size_t size);
void fat_card_mkdir(struct fat_card *card, const char *path);
void fat_card_remove(struct fat_card *card, const char *path);
struct fat_entry fat_card_find(struct fat_card *card, const char *path);

/* A hash of one file's bytes, or 0 if it cannot be read. */
uint64_t fat_card_hash_file(struct fat_card *card, const char *path);
/* A hash of every path and every file's bytes, all of which must be readable. */
uint64_t fat_card_hash_tree(struct fat_card *card);

/* Sets an entry in every FAT, as damage would. */
void fat_card_set_link(struct fat_card *card, uint32_t cluster, uint32_t value);

#endif
