/* Reading a picture from a file or from memory. */
#include "host/picture/load.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "host/picture/formats.h"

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

/* 0 for a pipe or a device, which cannot be read twice. */
static size_t peek(const char *path, uint8_t *head)
{
    struct stat status;
    bool regular = strcmp(path, "-") != 0 && stat(path, &status) == 0 && S_ISREG(status.st_mode);
    FILE *stream = regular ? fopen(path, "rbe") : NULL;
    if (!stream)
        return 0;
    size_t size = fread(head, 1, PICTURE_HEAD_SIZE, stream);
    fclose(stream);
    return size;
}

bool picture_read_file(const char *path, const struct picture_load_options *options,
                       struct file_content *file, struct scanrig_error *error)
{
    uint8_t bytes[PICTURE_HEAD_SIZE];
    struct file_content head = {bytes, peek(path, bytes)};
    *file = (struct file_content){0};
    return (!head.size || picture_check_head(&head, path, options, error)) &&
           file_load(path, PICTURE_MAX_FILE_SIZE, file, error);
}

bool picture_load(const char *path, const struct picture_load_options *options,
                  struct picture *picture, struct scanrig_error *error)
{
    *picture = (struct picture){0};
    if (raw_names_a_plane(path))
        return raw_load_planes(path, options ? options : &defaults, picture, error);
    struct file_content file;
    bool loaded = picture_read_file(path, options, &file, error) &&
                  picture_decode(&file, path, options, picture, error);
    free(file.data);
    return loaded;
}
