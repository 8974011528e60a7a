/* A block device on an image file, or on a card reader's /dev/sdX. */
#ifndef HOST_FAT_IMAGE_H
#define HOST_FAT_IMAGE_H

#include "host/fat/block_device.h"

/* `device` points back here, so an open image must not be moved. */
struct fat_image {
    struct block_device device;
    int descriptor;
};

/* Takes a lock that admits one writer or many readers. `path` must outlive the image. */
bool fat_image_open(struct fat_image *image, const char *path, bool writable,
                    struct scanrig_error *error);
void fat_image_close(struct fat_image *image);

#endif
