/* A write-back cache of blocks. Neighbours share a page, so that a run moves in one request. */
#include "host/fat/volume/cache.h"

#include <stdlib.h>
#include <string.h>

#include "host/base/bytes.h"

enum { PAGE_BLOCKS = 64, PAGE_BYTES = PAGE_BLOCKS * BLOCK_SIZE };

enum block_state { ABSENT, CLEAN, CHANGED };

struct fat_cache_page {
    uint64_t first_block;
    uint8_t states[PAGE_BLOCKS];
    uint8_t data[PAGE_BYTES];
};

void fat_cache_clear(struct fat_cache *cache)
{
    while (cache->page_count)
        free(cache->pages[--cache->page_count]);
}

/* How many blocks from `at` on are in `state`, up to `limit`. */
static uint32_t run_length(const struct fat_cache_page *page, uint32_t at, enum block_state state,
                           uint64_t limit)
{
    uint32_t count = 0;
    while (count < limit && at + count < PAGE_BLOCKS && page->states[at + count] == state)
        count++;
    return count;
}

static bool write_back(struct fat_cache *cache, struct fat_cache_page *page,
                       struct scanrig_error *error)
{
    const struct block_device *device = cache->device;
    for (uint32_t at = 0; at < PAGE_BLOCKS; at++) {
        uint32_t count = run_length(page, at, CHANGED, PAGE_BLOCKS);
        if (!count)
            continue;
        if (!device->write(device->context, page->first_block + at, count,
                           page->data + at * BLOCK_SIZE, error))
            return false;
        memset(page->states + at, CLEAN, count);
        cache->unsynced = true;
    }
    return true;
}

/* Makes the last page an empty one: a new page, or the one that has lain unused for longest. */
static bool empty_last_page(struct fat_cache *cache, struct scanrig_error *error)
{
    if (cache->page_count < FAT_CACHE_PAGES) {
        cache->pages[cache->page_count] = malloc(sizeof(struct fat_cache_page));
        if (!cache->pages[cache->page_count])
            return error_no_memory(error);
        cache->page_count++;
    } else if (!write_back(cache, cache->pages[FAT_CACHE_PAGES - 1], error)) {
        return false;
    }
    memset(cache->pages[cache->page_count - 1]->states, ABSENT, PAGE_BLOCKS);
    return true;
}

static struct fat_cache_page *find_page(struct fat_cache *cache, uint64_t block,
                                        struct scanrig_error *error)
{
    if (block >= cache->device->block_count) {
        error_set(error, "truncated: the volume goes on past the end of the card");
        return NULL;
    }
    uint64_t first_block = block - block % PAGE_BLOCKS;
    int at = 0;
    while (at < cache->page_count && cache->pages[at]->first_block != first_block)
        at++;
    if (at == cache->page_count) {
        if (!empty_last_page(cache, error))
            return NULL;
        at = cache->page_count - 1;
        cache->pages[at]->first_block = first_block;
    }
    struct fat_cache_page *page = cache->pages[at];
    for (; at > 0; at--)
        cache->pages[at] = cache->pages[at - 1];
    return cache->pages[0] = page;
}

/* The page of `address`, with that block present. `wanted` bytes are worth fetching. */
static struct fat_cache_page *fetch(struct fat_cache *cache, uint64_t address, uint64_t wanted,
                                    struct scanrig_error *error)
{
    const struct block_device *device = cache->device;
    uint64_t block = address / BLOCK_SIZE;
    uint32_t at = block % PAGE_BLOCKS;
    struct fat_cache_page *page = find_page(cache, block, error);
    if (!page || page->states[at] != ABSENT)
        return page;
    uint64_t end = MIN(howmany(address + wanted, BLOCK_SIZE), device->block_count);
    uint32_t count = run_length(page, at, ABSENT, end - block);
    if (!device->read(device->context, block, count, page->data + at * BLOCK_SIZE, error))
        return NULL;
    memset(page->states + at, CLEAN, count);
    cache->blocks_read += count;
    return page;
}

bool fat_cache_read(struct fat_cache *cache, uint64_t address, size_t size, uint64_t ahead,
                    uint8_t *data, struct scanrig_error *error)
{
    for (size_t part; size; address += part, data += part, size -= part) {
        const struct fat_cache_page *page = fetch(cache, address, size + ahead, error);
        if (!page)
            return false;
        part = MIN(size, BLOCK_SIZE - address % BLOCK_SIZE);
        memcpy(data, page->data + address % PAGE_BYTES, part);
    }
    return true;
}

bool fat_cache_write(struct fat_cache *cache, uint64_t address, size_t size, const uint8_t *data,
                     struct scanrig_error *error)
{
    for (size_t part; size; address += part, data += part, size -= part) {
        struct fat_cache_page *page = fetch(cache, address, size, error);
        if (!page)
            return false;
        size_t offset = address % PAGE_BYTES;
        part = MIN(size, BLOCK_SIZE - address % BLOCK_SIZE);
        if (memcmp(page->data + offset, data, part) != 0)
            page->states[offset / BLOCK_SIZE] = CHANGED;
        memcpy(page->data + offset, data, part);
    }
    return true;
}

bool fat_cache_zero(struct fat_cache *cache, uint64_t address, uint64_t size,
                    struct scanrig_error *error)
{
    for (uint64_t end = address + size; address < end; address += BLOCK_SIZE) {
        struct fat_cache_page *page = find_page(cache, address / BLOCK_SIZE, error);
        if (!page)
            return false;
        memset(page->data + address % PAGE_BYTES, 0, BLOCK_SIZE);
        page->states[address % PAGE_BYTES / BLOCK_SIZE] = CHANGED;
    }
    return true;
}

bool fat_cache_barrier(struct fat_cache *cache, struct scanrig_error *error)
{
    const struct block_device *device = cache->device;
    for (int i = cache->page_count - 1; i >= 0; i--)
        if (!write_back(cache, cache->pages[i], error))
            return false;
    if (cache->unsynced && device->sync && !device->sync(device->context, error))
        return false;
    cache->unsynced = false;
    return true;
}
