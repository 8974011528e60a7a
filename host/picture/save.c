/* Writing a picture to a file, a stream or memory. */
#include "host/picture/save.h"

#include <stdlib.h>
#include <string.h>

#include "host/base/bytes.h"
#include "host/picture/formats/formats.h"

static const struct picture_jpeg file_style = {.quality = 92};

static const struct {
    const char *name;
    enum picture_format format;
} extensions[] = {
    {".png", PICTURE_PNG},  {".bmp", PICTURE_BMP},  {".jpg", PICTURE_JPEG}, {".jpeg", PICTURE_JPEG},
    {".pgm", PICTURE_PGM},  {".ppm", PICTURE_PPM},  {".raw", PICTURE_RAW},  {".r", PICTURE_PLANES},
    {".g", PICTURE_PLANES}, {".b", PICTURE_PLANES},
};

bool picture_format_of_name(const char *path, enum picture_format *format,
                            struct scanrig_error *error)
{
    const char *dot = strrchr(path, '.');
    for (size_t i = 0; dot && i < COUNT_OF(extensions); i++) {
        if (strcasecmp(dot, extensions[i].name) == 0) {
            *format = extensions[i].format;
            return true;
        }
    }
    error_set_cause(error, SCANRIG_BAD_ARGUMENT, "the name gives no format that can be written");
    error_prefix(error, "%s", path);
    return error_hint(error, "End it in .png, .bmp, .jpg, .pgm, .ppm or .raw, "
                             "or in .r for the three planes .r, .g and .b.");
}

bool picture_write(const struct picture *picture, enum picture_format format, FILE *stream,
                   struct scanrig_error *error)
{
    switch (format) {
    case PICTURE_PNG:
        return png_file_write(picture, stream, error);
    case PICTURE_BMP:
        return bmp_write(picture, stream, error);
    case PICTURE_JPEG:
        return jpeg_file_write(picture, &file_style, stream, error);
    case PICTURE_PGM:
        return pnm_write(picture, PICTURE_GREY, stream, error);
    case PICTURE_PPM:
        return pnm_write(picture, PICTURE_RGB, stream, error);
    case PICTURE_RAW:
        return raw_write(picture, MIN(picture->channels, PICTURE_RGB), stream, error);
    default:
        return error_set_cause(error, SCANRIG_BAD_ARGUMENT,
                               "the planes .r, .g and .b can only be saved as three local files");
    }
}

bool picture_save_as(const struct picture *picture, enum picture_format format, const char *path,
                     struct scanrig_error *error)
{
    if (format == PICTURE_PLANES && raw_names_a_plane(path))
        return raw_save_planes(picture, path, error);
    struct file_output output;
    if (!file_output_open(&output, path, error))
        return false;
    if (picture_write(picture, format, output.stream, error))
        return file_output_commit(&output, error);
    file_output_discard(&output);
    return error_prefix(error, "cannot write: %s", path);
}

bool picture_save(const struct picture *picture, const char *path, struct scanrig_error *error)
{
    enum picture_format format;
    return picture_format_of_name(path, &format, error) &&
           picture_save_as(picture, format, path, error);
}

/* `style` is null but for a JPEG that is not to be like a file. */
static bool encode(const struct picture *picture, enum picture_format format,
                   const struct picture_jpeg *style, struct file_content *content,
                   struct scanrig_error *error)
{
    *content = (struct file_content){0};
    char *data = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&data, &size);
    if (!stream)
        return error_no_memory(error);
    bool written = style ? jpeg_file_write(picture, style, stream, error)
                         : picture_write(picture, format, stream, error);
    written = written && (!ferror(stream) || error_no_memory(error));
    written = (fclose(stream) == 0 || error_no_memory(error)) && written;
    if (written)
        *content = (struct file_content){(uint8_t *)data, size};
    else
        free(data);
    return written;
}

bool picture_encode(const struct picture *picture, enum picture_format format,
                    struct file_content *content, struct scanrig_error *error)
{
    return encode(picture, format, NULL, content, error);
}

bool picture_encode_jpeg(const struct picture *picture, const struct picture_jpeg *style,
                         struct file_content *content, struct scanrig_error *error)
{
    return encode(picture, PICTURE_JPEG, style, content, error);
}
