/* Bare 8-bit samples, in one file or in the three planes NAME.r, NAME.g and NAME.b. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "host/base/bytes.h"
#include "host/picture/formats/formats.h"

enum { STRIP_PIXELS = 1 << 16 }; /* few writes, and all from the cache */
enum { PLANE_RUN = 1024 };

static const int capture_sizes[][2] = {{512, 256}, {256, 256}, {512, 240}, {256, 240}};

static bool try_size(size_t size, int width, int height, struct picture *shape)
{
    uint64_t count = (uint64_t)width * height;
    *shape = (struct picture){width, height, size == count ? PICTURE_GREY : PICTURE_RGB, NULL};
    return size == count * shape->channels;
}

static bool find_shape(size_t size, const struct picture_load_options *options,
                       struct picture *shape)
{
    if (options && options->raw_width)
        return try_size(size, options->raw_width, options->raw_height, shape);
    for (size_t i = 0; i < COUNT_OF(capture_sizes); i++)
        if (try_size(size, capture_sizes[i][0], capture_sizes[i][1], shape))
            return true;
    return false;
}

bool raw_fits(size_t size, const struct picture_load_options *options)
{
    struct picture shape;
    return find_shape(size, options, &shape);
}

static bool refuse_size(size_t size, const struct picture_load_options *options,
                        struct scanrig_error *error)
{
    if (options->raw_width)
        return error_set(error, "%zu bytes are not the raw samples of a %dx%d picture", size,
                         options->raw_width, options->raw_height);
    error_set(error, "%zu bytes are not the raw samples of a capture", size);
    return error_hint(error, "Give the picture's size, as in --size 320x200.");
}

bool raw_decode(const struct file_content *file, const struct picture_load_options *options,
                struct picture *picture, struct scanrig_error *error)
{
    struct picture shape;
    if (!find_shape(file->size, options, &shape))
        return refuse_size(file->size, options, error);
    shape.pixels = file->data;
    return picture_convert(&shape, shape.channels, picture, error);
}

static size_t count_pixels(const struct picture *picture)
{
    return (size_t)picture->width * picture->height;
}

/* Up to `most` pixels, from number `first` on. Returns how many. */
static size_t convert_some(const struct picture *picture, size_t first, size_t most, uint8_t *to,
                           int channels)
{
    size_t count = MIN(count_pixels(picture) - first, most);
    picture_convert_pixels(picture->pixels + first * picture->channels, picture->channels, to,
                           channels, count);
    return count;
}

bool raw_write(const struct picture *picture, int channels, FILE *stream,
               struct scanrig_error *error)
{
    if (channels == picture->channels) {
        fwrite(picture->pixels, 1, picture_size(picture), stream);
        return true;
    }
    uint8_t *strip = calloc(STRIP_PIXELS, channels);
    if (!strip)
        return error_no_memory(error);
    for (size_t at = 0; at < count_pixels(picture); at += STRIP_PIXELS)
        fwrite(strip, channels, convert_some(picture, at, STRIP_PIXELS, strip, channels), stream);
    free(strip);
    return true;
}

bool raw_is_named(const char *name, const struct picture_load_options *options)
{
    const char *dot = strrchr(name, '.');
    return (options && options->raw_width) || (dot && strcasecmp(dot, ".raw") == 0);
}

bool raw_names_a_plane(const char *path)
{
    const char *dot = strrchr(path, '.');
    return dot && strlen(dot) == 2 && strchr("rgbRGB", dot[1]);
}

/* The extension keeps its case, as in FRAME.R, FRAME.G and FRAME.B. The caller frees the name. */
static char *name_plane(const char *path, int channel)
{
    char *name = strdup(path);
    if (name) {
        char *letter = strrchr(name, '.') + 1;
        *letter = (isupper((unsigned char)*letter) ? "RGB" : "rgb")[channel];
    }
    return name;
}

/* The first plane makes the picture, and the others must match it. */
static bool add_plane(const struct file_content *file, int channel,
                      const struct picture_load_options *options, struct picture *picture,
                      struct scanrig_error *error)
{
    struct picture_load_options first = {.raw_width = picture->width,
                                         .raw_height = picture->height};
    const struct picture_load_options *size = channel == 0 ? options : &first;
    struct picture shape;
    if (!find_shape(file->size, size, &shape) || shape.channels != PICTURE_GREY)
        return refuse_size(file->size, size, error);
    if (channel == 0 && !picture_create(picture, shape.width, shape.height, PICTURE_RGB, error))
        return false;
    for (size_t i = 0; i < file->size; i++)
        picture->pixels[3 * i + channel] = file->data[i];
    return true;
}

bool raw_load_planes(const char *path, const struct picture_load_options *options,
                     struct picture *picture, struct scanrig_error *error)
{
    bool loaded = true;
    for (int c = 0; loaded && c < 3; c++) {
        struct file_content file = {0};
        char *name = name_plane(path, c);
        loaded = (name || error_no_memory(error)) &&
                 file_load(name, PICTURE_MAX_PIXELS, &file, error) &&
                 (add_plane(&file, c, options, picture, error) || picture_blame(name, error));
        free(file.data);
        free(name);
    }
    if (!loaded)
        picture_destroy(picture);
    return loaded;
}

static bool write_plane(const struct picture *picture, int channel, struct file_output *output,
                        struct scanrig_error *error)
{
    uint8_t rgb[3 * PLANE_RUN];
    for (size_t at = 0; at < count_pixels(picture); at += PLANE_RUN) {
        size_t count = convert_some(picture, at, PLANE_RUN, rgb, PICTURE_RGB);
        for (size_t i = 0; i < count; i++)
            putc_unlocked(rgb[3 * i + channel], output->stream);
    }
    /* Committing a broken stream reports the failure and discards the draft. */
    return (fflush(output->stream) == 0 && !ferror(output->stream)) ||
           file_output_commit(output, error);
}

/* No plane takes its name until all three are written. */
bool raw_save_planes(const struct picture *picture, const char *path, struct scanrig_error *error)
{
    char *names[3] = {0};
    struct file_output outputs[3] = {0};
    bool saved = true;
    for (int c = 0; saved && c < 3; c++) {
        names[c] = name_plane(path, c);
        saved = (names[c] || error_no_memory(error)) &&
                file_output_open(&outputs[c], names[c], error) &&
                write_plane(picture, c, &outputs[c], error);
    }
    for (int c = 0; c < 3; c++) {
        saved = saved && file_output_commit(&outputs[c], error);
        file_output_discard(&outputs[c]);
        free(names[c]);
    }
    return saved;
}
