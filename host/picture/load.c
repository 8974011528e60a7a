/* Reading a picture from a file or from memory. */
#include "host/picture/load.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "host/picture/formats/formats.h"

static const struct picture_load_options defaults;

bool picture_blame(const char *name, struct scanrig_error *error)
{
    return error_prefix(error, "%s", strcmp(name, "-") == 0 ? "standard input" : name);
}

bool picture_check_head(const struct file_content *head, const char *name,
                        const struct picture_load_options *options, struct scanrig_error *error)
{
    return picture_identify(head, name, options, error) || picture_blame(name, error);
}

bool picture_decode(const struct file_content *file, const char *name,
                    const struct picture_load_options *options, struct picture *picture,
                    struct scanrig_error *error)
{
    *picture = (struct picture){0};
    picture_decoder *decode = picture_identify(file, name, options, error);
    if (decode && decode(file, options ? options : &defaults, picture, error))
        return true;
    picture_destroy(picture);
    return picture_blame(name, error);
}

/* Not a pipe or a device, which cannot be read twice. */
static int open_regular(const char *path)
{
    struct stat status;
    bool regular = strcmp(path, "-") != 0 && stat(path, &status) == 0 && S_ISREG(status.st_mode);
    return regular ? open(path, O_RDONLY | O_CLOEXEC) : -1;
}

static bool look_ahead(int descriptor, const char *path, const struct picture_load_options *options,
                       struct picture *picture, struct scanrig_error *error)
{
    uint8_t head[PICTURE_HEAD_SIZE];
    ssize_t size = pread(descriptor, head, sizeof head, 0);
    if (size <= 0)
        return true;
    picture_decoder *decode =
        picture_identify(&(struct file_content){head, size}, path, options, error);
    if (decode == bmp_decode && !raw_is_named(path, options))
        bmp_read_in_strips(descriptor, picture);
    return decode || picture_blame(path, error);
}

bool picture_read_file(const char *path, const struct picture_load_options *options,
                       struct file_content *file, struct picture *picture,
                       struct scanrig_error *error)
{
    *file = (struct file_content){0};
    int descriptor = open_regular(path);
    bool promising = descriptor < 0 || look_ahead(descriptor, path, options, picture, error);
    if (descriptor >= 0)
        close(descriptor);
    return promising && (picture->pixels || file_load(path, PICTURE_MAX_FILE_SIZE, file, error));
}

bool picture_load(const char *path, const struct picture_load_options *options,
                  struct picture *picture, struct scanrig_error *error)
{
    *picture = (struct picture){0};
    if (raw_names_a_plane(path))
        return raw_load_planes(path, options ? options : &defaults, picture, error);
    struct file_content file;
    bool loaded = picture_read_file(path, options, &file, picture, error) &&
                  (picture->pixels || picture_decode(&file, path, options, picture, error));
    free(file.data);
    return loaded;
}
