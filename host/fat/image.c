/* A block device on an image file, or on a card reader's /dev/sdX. */
#include "host/fat/image.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "host/base/clock.h"

enum {
    BLOCKS_PER_SECOND = 100000, /* a USB 3 card reader */
    LOCK_PATIENCE_MS = 1000,    /* udev briefly locks a device after each writer */
    LOCK_POLL_MS = 20,
};

static bool read_blocks(void *context, uint64_t block, uint32_t count, uint8_t *data,
                        struct scanrig_error *error)
{
    const struct fat_image *image = context;
    for (size_t done = 0, size = (size_t)count * BLOCK_SIZE; done < size;) {
        ssize_t got = pread(image->descriptor, data + done, size - done, block * BLOCK_SIZE + done);
        if (got < 0)
            return error_from_errno(error, "cannot read the image");
        if (got == 0)
            return error_set(error, "the image was truncated while in use");
        done += got;
    }
    return true;
}

static bool write_blocks(void *context, uint64_t block, uint32_t count, const uint8_t *data,
                         struct scanrig_error *error)
{
    const struct fat_image *image = context;
    for (size_t done = 0, size = (size_t)count * BLOCK_SIZE; done < size;) {
        ssize_t put =
            pwrite(image->descriptor, data + done, size - done, block * BLOCK_SIZE + done);
        if (put <= 0)
            return error_from_errno(error, "cannot write the image");
        done += put;
    }
    return true;
}

static bool sync_blocks(void *context, struct scanrig_error *error)
{
    const struct fat_image *image = context;
    return fdatasync(image->descriptor) == 0 || error_from_errno(error, "cannot write the image");
}

static bool lock(const struct fat_image *image, bool writable, struct scanrig_error *error)
{
    int64_t deadline = clock_now_ms() + LOCK_PATIENCE_MS;
    /* Any other failure means a file system with no locks, which is no reason to refuse. */
    while (flock(image->descriptor, (writable ? LOCK_EX : LOCK_SH) | LOCK_NB) != 0 &&
           errno == EWOULDBLOCK) {
        if (clock_now_ms() > deadline) {
            error_set(error, "%s: in use by another program", image->device.name);
            return error_hint(error, "Try again when it has finished.");
        }
        clock_sleep_ms(LOCK_POLL_MS);
    }
    return true;
}

static bool measure(struct fat_image *image, struct scanrig_error *error)
{
    struct stat status;
    if (fstat(image->descriptor, &status) != 0)
        return error_from_errno(error, image->device.name);
    if (!S_ISREG(status.st_mode) && !S_ISBLK(status.st_mode))
        return error_set(error, "%s: not an image file or a block device", image->device.name);
    off_t size = lseek(image->descriptor, 0, SEEK_END);
    if (size < 0)
        return error_from_errno(error, image->device.name);
    image->device.block_count = size / BLOCK_SIZE;
    return true;
}

/* O_EXCL makes Linux refuse a mounted device. O_NONBLOCK keeps a pipe from hanging the open. */
static int open_flags(const char *path, bool writable)
{
    struct stat status;
    if (stat(path, &status) == 0 && S_ISBLK(status.st_mode))
        return O_CLOEXEC | (writable ? O_RDWR | O_EXCL : O_RDONLY);
    return O_CLOEXEC | O_NONBLOCK | (writable ? O_RDWR : O_RDONLY);
}

bool fat_image_open(struct fat_image *image, const char *path, bool writable,
                    struct scanrig_error *error)
{
    image->device = (struct block_device){
        .name = path,
        .blocks_per_second = BLOCKS_PER_SECOND,
        .context = image,
        .read = read_blocks,
        .write = writable ? write_blocks : NULL,
        .sync = sync_blocks,
    };
    image->descriptor = open(path, open_flags(path, writable));
    if (image->descriptor < 0) {
        bool mounted = errno == EBUSY;
        error_from_errno(error, path);
        return mounted ? error_hint(error, "Unmount it first.") : false;
    }
    if (measure(image, error) && lock(image, writable, error))
        return true;
    fat_image_close(image);
    return false;
}

void fat_image_close(struct fat_image *image)
{
    close(image->descriptor);
    image->descriptor = -1;
}
