/* A card in memory, formatted by mkfs.fat, that counts requests and keeps a journal of writes. */
#include "tests/support/fat_card.h"

#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "host/base/random.h"
#include "host/fat/cluster/table.h"

const struct fat_card_kind fat_card_kinds[3] = {
    {"-F 12 -s 1", 1 << 20},
    {"-F 16 -s 1", 3 << 20},
    {"-F 32 -s 1", 34 << 20},
};

static bool spend_block(struct fat_card *card, struct scanrig_error *error)
{
    if (!card->blocks_to_failure)
        return error_set(error, "the card was pulled out");
    card->blocks_to_failure--;
    return true;
}

static void check_request(const struct fat_card *card, uint64_t block, uint32_t count)
{
    assert_in_range(count, 1, BLOCK_MAX_RUN);
    assert_in_range(block, 0, card->device.block_count - count);
}

static bool read_blocks(void *context, uint64_t block, uint32_t count, uint8_t *data,
                        struct scanrig_error *error)
{
    struct fat_card *card = context;
    check_request(card, block, count);
    card->reads++;
    card->blocks_read += count;
    memcpy(data, card->bytes + block * BLOCK_SIZE, (size_t)count * BLOCK_SIZE);
    return spend_block(card, error);
}

static struct fat_card_write *extend_journal(struct fat_card *card)
{
    if (card->journal_length == card->journal_room) {
        card->journal_room = 2 * card->journal_room + 64;
        card->journal = reallocarray(card->journal, card->journal_room, sizeof *card->journal);
    }
    return &card->journal[card->journal_length++];
}

static bool write_blocks(void *context, uint64_t block, uint32_t count, const uint8_t *data,
                         struct scanrig_error *error)
{
    struct fat_card *card = context;
    check_request(card, block, count);
    card->writes++;
    for (; count--; block++, data += BLOCK_SIZE) {
        if (!spend_block(card, error))
            return false;
        struct fat_card_write *write = extend_journal(card);
        write->block = block;
        write->epoch = card->epoch;
        memcpy(write->before, card->bytes + block * BLOCK_SIZE, BLOCK_SIZE);
        memcpy(write->after, data, BLOCK_SIZE);
        memcpy(card->bytes + block * BLOCK_SIZE, data, BLOCK_SIZE);
    }
    return true;
}

static bool sync_blocks(void *context, struct scanrig_error *error)
{
    struct fat_card *card = context;
    card->epoch++;
    return spend_block(card, error);
}

void fat_card_init(struct fat_card *card, struct fat_card_kind kind)
{
    *card = (struct fat_card){
        .device = {"card", kind.size / BLOCK_SIZE, 600, card, read_blocks, write_blocks,
                   sync_blocks},
        .descriptor = memfd_create("card", 0),
    };
    assert_int_equal(ftruncate(card->descriptor, (off_t)kind.size), 0);
    card->bytes = mmap(NULL, kind.size, PROT_READ | PROT_WRITE, MAP_SHARED, card->descriptor, 0);
    assert_ptr_not_equal(card->bytes, MAP_FAILED);
    char command[128];
    snprintf(command, sizeof command, "mkfs.fat %s $CARD", kind.options);
    fat_card_shell(card, command);
    fat_card_reopen(card);
}

void fat_card_destroy(struct fat_card *card)
{
    fat_close(card->volume);
    munmap(card->bytes, card->device.block_count * BLOCK_SIZE);
    close(card->descriptor);
    free(card->journal);
}

void fat_card_reopen(struct fat_card *card)
{
    struct scanrig_error error;
    fat_close(card->volume);
    card->reads = card->blocks_read = card->writes = 0;
    card->blocks_to_failure = -1;
    card->volume = fat_open(&card->device, &error);
    assert_succeeds(card->volume, &error);
}

void fat_card_undo(struct fat_card *card, size_t length)
{
    while (card->journal_length > length) {
        const struct fat_card_write *write = &card->journal[--card->journal_length];
        memcpy(card->bytes + write->block * BLOCK_SIZE, write->before, BLOCK_SIZE);
    }
}

/* FNV-1a. */
static uint64_t hash_bytes(uint64_t hash, const void *data, size_t size)
{
    for (const uint8_t *byte = data; size--; byte++)
        hash = (hash ^ *byte) * 0x100000001B3U;
    return hash;
}

uint64_t fat_card_shell(const struct fat_card *card, const char *command)
{
    char line[1024], output[4096];
    snprintf(line, sizeof line, "export LC_ALL=C.UTF-8 PATH=$PATH:/usr/sbin CARD=/dev/fd/%d; %s",
             card->descriptor, command);
    FILE *pipe = popen(line, "r");
    uint64_t hash = 1;
    size_t size = 0;
    while (!feof(pipe)) {
        size = fread(output, 1, sizeof output, pipe);
        hash = hash_bytes(hash, output, size);
    }
    if (pclose(pipe) != 0)
        fail_msg("%s\n%.*s", command, (int)size, output);
    return hash;
}

/* fsck.fat succeeds in spite of some faults, but then prints more than its two lines. */
void fat_card_assert_clean(const struct fat_card *card)
{
    fat_card_shell(card, "said=$(fsck.fat -n $CARD); status=$?; echo \"$said\"; "
                         "[ $status = 0 ] && [ $(echo \"$said\" | wc -l) = 2 ]");
}

bool fat_card_try_put(struct fat_card *card, const char *path, size_t size,
                      struct scanrig_error *error)
{
    uint64_t seed = hash_bytes(size, path, strlen(path));
    uint64_t *words = malloc(size + sizeof *words);
    for (size_t i = 0; i <= size / sizeof *words; i++)
        words[i] = random_next(&seed);
    bool saved = fat_save(card->volume, path, words, size, error);
    free(words);
    return saved;
}

void fat_card_put(struct fat_card *card, const char *path, size_t size)
{
    struct scanrig_error error;
    assert_succeeds(fat_card_try_put(card, path, size, &error), &error);
}

void fat_card_mkdir(struct fat_card *card, const char *path)
{
    struct scanrig_error error;
    assert_succeeds(fat_make_folder(card->volume, path, &error), &error);
}

void fat_card_remove(struct fat_card *card, const char *path)
{
    struct scanrig_error error;
    assert_succeeds(fat_remove(card->volume, path, &error), &error);
}

struct fat_entry fat_card_find(struct fat_card *card, const char *path)
{
    struct scanrig_error error;
    struct fat_entry entry;
    assert_succeeds(fat_find(card->volume, path, &entry, &error), &error);
    return entry;
}

struct hasher {
    struct fat_volume *volume;
    uint64_t hash;
};

static bool hash_piece(void *context, const uint8_t *data, size_t size, struct scanrig_error *error)
{
    (void)error;
    struct hasher *hasher = context;
    hasher->hash = hash_bytes(hasher->hash, data, size);
    return true;
}

uint64_t fat_card_hash_file(struct fat_card *card, const char *path)
{
    struct scanrig_error error;
    struct fat_entry entry;
    struct hasher hasher = {card->volume, 1};
    bool read = fat_find(card->volume, path, &entry, &error) &&
                fat_read(card->volume, &entry, hash_piece, &hasher, &error);
    return read ? hasher.hash : 0;
}

static bool hash_entry(void *context, const char *path, const struct fat_entry *entry,
                       struct scanrig_error *error)
{
    struct hasher *hasher = context;
    hasher->hash = hash_bytes(hasher->hash, path, strlen(path) + 1);
    return entry->folder || fat_read(hasher->volume, entry, hash_piece, hasher, error);
}

uint64_t fat_card_hash_tree(struct fat_card *card)
{
    struct scanrig_error error;
    struct hasher hasher = {card->volume, 1};
    assert_succeeds(fat_walk(card->volume, "/", true, hash_entry, &hasher, &error), &error);
    return hasher.hash;
}

void fat_card_set_link(struct fat_card *card, uint32_t cluster, uint32_t value)
{
    struct scanrig_error error;
    assert_succeeds(fat_table_set(card->volume, cluster, 0, value, &error), &error);
    assert_succeeds(fat_cache_barrier(&card->volume->cache, &error), &error);
}
