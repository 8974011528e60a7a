/* Reading a file, in the longest runs that its chain allows. */
#include <stdlib.h>
#include <string.h>

#include "host/fat/cluster/chain.h"

/* Fills `chunk` from `offset` on, and says with how many bytes. */
static bool read_chunk(struct fat_volume *volume, const struct fat_place *place,
                       struct fat_chain *chain, uint64_t offset, uint8_t *chunk, size_t *size,
                       struct scanrig_error *error)
{
    if (offset >= place->valid_size) {
        *size = MIN(place->size - offset, FAT_CHUNK_SIZE);
        memset(chunk, 0, *size);
        return true;
    }
    const struct block_device *device = volume->cache.device;
    struct fat_extent extent = fat_chain_locate(volume, chain, offset);
    *size = MIN(MIN(place->valid_size - offset, extent.size), FAT_CHUNK_SIZE);
    return device->read(device->context, extent.address / BLOCK_SIZE, howmany(*size, BLOCK_SIZE),
                        chunk, error);
}

bool fat_read(struct fat_volume *volume, const struct fat_entry *file, fat_sink *sink,
              void *context, struct scanrig_error *error)
{
    if (file->folder)
        return error_set(error, "is a folder, not a file");
    if (!file->size)
        return true;
    /* The kernel copies much faster to memory that is aligned as the blocks are. */
    uint8_t *chunk =
        aligned_alloc(BLOCK_SIZE, roundup(MIN(file->size, FAT_CHUNK_SIZE), BLOCK_SIZE));
    if (!chunk)
        return error_no_memory(error);
    struct fat_chain chain = {0};
    bool going = fat_chain_load(volume, &file->place, &chain, error);
    size_t size = 0;
    for (uint64_t done = 0; going && done < file->size; done += size)
        going = read_chunk(volume, &file->place, &chain, done, chunk, &size, error) &&
                sink(context, chunk, size, error) &&
                fat_volume_poll(volume, done + size, file->size, error);
    fat_chain_destroy(&chain);
    free(chunk);
    return going;
}

bool fat_peek(struct fat_volume *volume, const struct fat_entry *file, struct file_content *head,
              struct scanrig_error *error)
{
    const struct block_device *device = volume->cache.device;
    head->size = MIN(file->size, BLOCK_SIZE);
    size_t valid = MIN(file->place.valid_size, head->size);
    uint64_t block = fat_cluster_address(volume, file->place.cluster) / BLOCK_SIZE;
    if (valid && (!fat_cluster_exists(volume, file->place.cluster) || block >= device->block_count))
        return fat_damaged(volume, error, "a cluster chain leaves the volume");
    if (valid && !device->read(device->context, block, 1, head->data, error))
        return false;
    memset(head->data + valid, 0, head->size - valid);
    return true;
}

struct load {
    struct file_content *content;
    size_t full_size;
};

/* The memory is taken at the first piece, when the chain has borne out the size. */
static bool append(void *context, const uint8_t *data, size_t size, struct scanrig_error *error)
{
    const struct load *load = context;
    struct file_content *content = load->content;
    if (!content->data)
        content->data = malloc(load->full_size);
    if (!content->data)
        return error_no_memory(error);
    memcpy(content->data + content->size, data, size);
    content->size += size;
    return true;
}

bool fat_load(struct fat_volume *volume, const struct fat_entry *file, size_t limit,
              struct file_content *content, struct scanrig_error *error)
{
    *content = (struct file_content){0};
    if (file->size > limit)
        return error_set(error, "larger than the limit of %zu bytes", limit);
    /* An empty file gets memory too, as from file_load. */
    struct load load = {content, MAX(file->size, 1)};
    if (fat_read(volume, file, append, &load, error) &&
        append(&load, (const uint8_t *)"", 0, error))
        return true;
    free(content->data);
    *content = (struct file_content){0};
    return false;
}
