/* Netpbm's PBM, PGM and PPM. Both the binary and the text forms are read. */
#include <ctype.h>
#include <string.h>

#include "host/base/bytes.h"
#include "host/picture/formats/formats.h"

enum { MAX_DIGITS = 9 };

struct reader {
    const uint8_t *at, *end;
    bool text;
    bool bitmap; /* PBM: one bit a pixel, and 1 is black */
    int width, height, channels, white;
};

static void skip_blanks(struct reader *reader)
{
    for (bool comment = false; reader->at < reader->end; reader->at++) {
        comment = *reader->at == '#' || (comment && *reader->at != '\n' && *reader->at != '\r');
        if (!comment && !isspace(*reader->at))
            return;
    }
}

static bool read_number(struct reader *reader, int digits, int *value, struct scanrig_error *error)
{
    skip_blanks(reader);
    if (reader->at == reader->end)
        return error_cut_short(error, "Netpbm");
    if (!isdigit(*reader->at))
        return error_set(error, "damaged Netpbm file: a number is missing");
    for (*value = 0; digits > 0 && reader->at < reader->end && isdigit(*reader->at); digits--)
        *value = *value * 10 + (*reader->at++ - '0');
    return true;
}

static bool read_header(struct reader *reader, struct scanrig_error *error)
{
    int kind = reader->at[1] - '1';
    reader->at += 2;
    reader->text = kind < 3;
    reader->bitmap = kind % 3 == 0;
    reader->channels = kind % 3 == 2 ? PICTURE_RGB : PICTURE_GREY;
    reader->white = 1;
    if (!read_number(reader, MAX_DIGITS, &reader->width, error) ||
        !read_number(reader, MAX_DIGITS, &reader->height, error) ||
        !picture_check_size(reader->width, reader->height, error) ||
        (!reader->bitmap && !read_number(reader, MAX_DIGITS, &reader->white, error)))
        return false;
    if (reader->white < 1 || reader->white > UINT16_MAX)
        return error_set(error, "damaged Netpbm file: white is %d", reader->white);
    reader->at += reader->at < reader->end; /* one blank ends the header */
    return true;
}

/* The text forms take at least this much. */
static size_t row_size(const struct reader *reader)
{
    if (reader->bitmap)
        return (reader->width + 7) / 8;
    int sample_size = reader->white > 255 && !reader->text ? 2 : 1;
    return (size_t)reader->width * reader->channels * sample_size;
}

static int binary_sample(const struct reader *reader, size_t i)
{
    if (reader->bitmap)
        return reader->at[i / 8] >> (7 - i % 8) & 1;
    return reader->white > 255 ? reader->at[2 * i] << 8 | reader->at[2 * i + 1] : reader->at[i];
}

static bool read_row(struct reader *reader, uint8_t *row, size_t size, struct scanrig_error *error)
{
    int white = reader->white;
    for (size_t i = 0; i < size; i++) {
        int value = reader->text ? 0 : binary_sample(reader, i);
        if (reader->text && !read_number(reader, reader->bitmap ? 1 : MAX_DIGITS, &value, error))
            return false;
        row[i] = (MIN(reader->bitmap ? !value : value, white) * 255 + white / 2) / white;
    }
    reader->at += reader->text ? 0 : row_size(reader);
    return true;
}

bool pnm_decode(const struct file_content *file, const struct picture_load_options *options,
                struct picture *picture, struct scanrig_error *error)
{
    (void)options;
    struct reader reader = {.at = file->data, .end = file->data + file->size};
    if (!read_header(&reader, error))
        return false;
    if ((size_t)(reader.end - reader.at) < row_size(&reader) * reader.height)
        return error_cut_short(error, "Netpbm");
    if (!picture_create(picture, reader.width, reader.height, reader.channels, error))
        return false;
    if (!reader.text && reader.white == 255) {
        memcpy(picture->pixels, reader.at, picture_size(picture));
        return true;
    }
    for (int y = 0; y < picture->height; y++)
        if (!read_row(&reader, picture_at(picture, 0, y), picture_row_size(picture), error))
            return false;
    return true;
}

bool pnm_write(const struct picture *picture, int channels, FILE *stream,
               struct scanrig_error *error)
{
    fprintf(stream, "P%d\n%d %d\n255\n", channels == PICTURE_GREY ? 5 : 6, picture->width,
            picture->height);
    return raw_write(picture, channels, stream, error);
}
