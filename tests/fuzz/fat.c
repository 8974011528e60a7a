/* Lists, reads and changes a card. The input is a list of blocks, each after its 16-bit number, so
 * that a few kilobytes can stand for a whole volume. Every other block is zeros. */
#include <stdlib.h>
#include <string.h>

#include "host/base/bytes.h"
#include "host/fat/fat.h"

enum { BLOCK_COUNT = 8192, ROW_SIZE = 2 + BLOCK_SIZE, MAX_FILE_SIZE = 1 << 16 };

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static uint8_t blocks[BLOCK_COUNT][BLOCK_SIZE];
static bool used[BLOCK_COUNT];

static void check_request(uint64_t block, uint32_t count)
{
    if (!count || count > BLOCK_MAX_RUN || block > BLOCK_COUNT - count)
        abort();
}

static bool read_blocks(void *context, uint64_t block, uint32_t count, uint8_t *data,
                        struct scanrig_error *error)
{
    (void)context, (void)error;
    check_request(block, count);
    for (; count--; block++, data += BLOCK_SIZE)
        used[block] ? memcpy(data, blocks[block], BLOCK_SIZE) : memset(data, 0, BLOCK_SIZE);
    return true;
}

static bool write_blocks(void *context, uint64_t block, uint32_t count, const uint8_t *data,
                         struct scanrig_error *error)
{
    (void)context, (void)error;
    check_request(block, count);
    memcpy(blocks[block], data, (size_t)count * BLOCK_SIZE);
    memset(used + block, true, count);
    return true;
}

static bool visit(void *volume, const char *path, const struct fat_entry *entry,
                  struct scanrig_error *error)
{
    struct file_content content;
    if (!*entry->name || strpbrk(entry->name, "/\\") || !strstr(path, entry->name))
        abort();
    if (!fat_load(volume, entry, MAX_FILE_SIZE, &content, error))
        return true;
    if (content.size != entry->size)
        abort();
    free(content.data);
    return true;
}

static void use(struct fat_volume *volume)
{
    static const uint8_t content[1500];
    struct scanrig_error error;
    struct fat_info info;
    fat_describe(volume, &info, &error);
    fat_walk(volume, "/", true, visit, volume, &error);
    fat_make_folder(volume, "/dir", &error);
    fat_save(volume, "/dir/A long name.txt", content, sizeof content, &error);
    fat_save(volume, "/dir/A long name that needs a few slots more.txt", content, 1, &error);
    fat_remove(volume, "/a.bin", &error);
    fat_remove(volume, "/dir/sub", &error);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const struct block_device device = {
        .name = "card",
        .block_count = BLOCK_COUNT,
        .blocks_per_second = 40,
        .read = read_blocks,
        .write = write_blocks,
    };
    struct scanrig_error error;
    memset(used, false, sizeof used);
    for (; size >= ROW_SIZE; data += ROW_SIZE, size -= ROW_SIZE)
        write_blocks(NULL, bytes_get_le(data, 2) % BLOCK_COUNT, 1, data + 2, &error);
    struct fat_volume *volume = fat_open(&device, &error);
    if (volume)
        use(volume);
    fat_close(volume);
    return 0;
}
