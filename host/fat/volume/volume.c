/* Opening a volume, and describing it. */
#include "host/fat/volume/volume.h"

#include <stdlib.h>
#include <string.h>

#include "host/fat/cluster/space.h"
#include "host/fat/folder/exfat.h"
#include "host/fat/volume/boot.h"
#include "host/fat/volume/partition.h"

struct fat_volume *fat_open(const struct block_device *device, struct scanrig_error *error)
{
    struct fat_volume *volume = calloc(1, sizeof *volume);
    if (!volume) {
        error_no_memory(error);
        return NULL;
    }
    volume->cache.device = device;
    if (fat_partition_find(&volume->cache, &volume->partition, error) &&
        fat_boot_read(volume, error) &&
        (volume->format != EXFAT || exfat_load_upcase(volume, error)))
        return volume;
    error_prefix(error, "%s", device->name);
    fat_close(volume);
    return NULL;
}

void fat_close(struct fat_volume *volume)
{
    if (!volume)
        return;
    fat_cache_clear(&volume->cache);
    free(volume->upcase);
    free(volume);
}

void fat_watch(struct fat_volume *volume, struct fat_progress progress)
{
    volume->progress = progress;
}

bool fat_volume_poll(struct fat_volume *volume, uint64_t done, uint64_t total,
                     struct scanrig_error *error)
{
    const struct fat_progress *progress = &volume->progress;
    return !progress->report || progress->report(progress->context, done, total) ||
           error_interrupted(error);
}

/* Desktops show the label in the root folder, and ignore the one in the boot sector. */
static bool read_label(struct fat_volume *volume, char *label, struct scanrig_error *error)
{
    struct fat_record record;
    bool read = fat_folder_find_in_root(volume, FAT_RECORD_LABEL, &record, error);
    if (read && record.kind == FAT_RECORD_LABEL)
        memcpy(label, record.entry.name, FAT_NAME_SIZE);
    return read;
}

bool fat_describe(struct fat_volume *volume, struct fat_info *info, struct scanrig_error *error)
{
    static const char *const format_names[] = {"FAT12", "FAT16", "FAT32", "exFAT"};
    *info = (struct fat_info){
        .format = format_names[volume->format],
        .scheme = volume->partition.scheme,
        .partition = volume->partition.number,
        .serial = volume->serial,
        .offset = volume->partition.address,
        .cluster_size = volume->cluster_size,
        .size = (uint64_t)volume->cluster_count * volume->cluster_size,
    };
    uint32_t clusters = 0;
    bool counted = volume->format == EXFAT
                       ? exfat_count_free(volume, &clusters, error)
                       : fat_space_count(volume, &clusters, &info->free_is_estimate, error);
    info->free = clusters * info->cluster_size;
    return (counted && read_label(volume, info->label, error)) ||
           error_prefix(error, "%s", volume->cache.device->name);
}
