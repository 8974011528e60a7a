/* Bare 8-bit samples, in one file or in the three planes NAME.r, NAME.g and NAME.b. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "host/picture/formats.h"

bool raw_write(const struct picture *picture, int channels, FILE *stream,
               struct scanrig_error *error)
{
    if (channels == picture->channels) {
        fwrite(picture->pixels, 1, picture_size(picture), stream);
        return true;
    }
    uint8_t *row = calloc(picture->width, channels);
    if (!row)
        return error_no_memory(error);
    for (int y = 0; y < picture->height; y++) {
        picture_convert_pixels(picture_at(picture, 0, y), picture->channels, row, channels,
                               picture->width);
        fwrite(row, channels, picture->width, stream);
    }
    free(row);
    return true;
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

static bool write_plane(const struct picture *picture, int channel, struct file_output *output,
                        struct scanrig_error *error)
{
    for (size_t at = 0; at < picture_size(picture); at += picture->channels) {
        uint8_t rgb[3];
        picture_convert_pixels(picture->pixels + at, picture->channels, rgb, PICTURE_RGB, 1);
        putc_unlocked(rgb[channel], output->stream);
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
