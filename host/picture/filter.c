/* Crop, scale, median and sharpen. Past an edge, a filter sees the edge's pixels again. */
#include "host/picture/filter.h"

#include <math.h>

#include "host/base/bytes.h"
#include "host/picture/scale.h"

static bool replace(struct picture *picture, const struct picture *result)
{
    picture_destroy(picture);
    *picture = *result;
    return true;
}

bool filter_crop(struct picture *picture, struct picture_area area, struct scanrig_error *error)
{
    struct picture result;
    return picture_copy_area(picture, area, &result, error) && replace(picture, &result);
}

bool filter_scale(struct picture *picture, int width, int height, struct scanrig_error *error)
{
    double shape = (double)picture->width / picture->height;
    int64_t new_width = width ? width : MAX(llround(height * shape), 1);
    int64_t new_height = height ? height : MAX(llround(width / shape), 1);
    struct picture result;
    return picture_check_size(new_width, new_height, error) &&
           picture_scale(picture, NULL, (int)new_width, (int)new_height, &result, error) &&
           replace(picture, &result);
}

static const uint8_t *nearest_pixel(const struct picture *picture, int x, int y)
{
    return picture_at(picture, CLAMP(x, 0, picture->width - 1), CLAMP(y, 0, picture->height - 1));
}

/* The samples of a square that slides along a row. The median seldom has far to move. */
struct tally {
    const uint8_t *rows[FILTER_MAX_MEDIAN];
    int size;
    int counts[256];
    int median, below;
};

static void tally_column(struct tally *tally, const struct picture *picture, int x, int change)
{
    int at = CLAMP(x, 0, picture->width - 1) * picture->channels;
    for (int i = 0; i < tally->size; i++) {
        int sample = tally->rows[i][at];
        tally->counts[sample] += change;
        tally->below += (sample < tally->median) * change;
    }
}

static int tally_median(struct tally *tally)
{
    int half = tally->size * tally->size / 2;
    while (tally->below > half)
        tally->below -= tally->counts[--tally->median];
    while (tally->below + tally->counts[tally->median] <= half)
        tally->below += tally->counts[tally->median++];
    return tally->median;
}

static void median_row(const struct picture *picture, int y, int channel, int size,
                       struct picture *result)
{
    int reach = size / 2;
    struct tally tally = {.size = size};
    for (int i = 0; i < size; i++)
        tally.rows[i] = nearest_pixel(picture, 0, y - reach + i) + channel;
    for (int x = -reach; x < reach; x++)
        tally_column(&tally, picture, x, 1);
    for (int x = 0; x < picture->width; x++) {
        tally_column(&tally, picture, x + reach, 1);
        picture_at(result, x, y)[channel] = tally_median(&tally);
        tally_column(&tally, picture, x - reach, -1);
    }
}

bool filter_median(struct picture *picture, int size, struct scanrig_error *error)
{
    if (size < 1 || size > FILTER_MAX_MEDIAN || size % 2 == 0)
        return error_set_cause(error, SCANRIG_BAD_ARGUMENT,
                               "a median's size must be odd and at most %d, not %d",
                               FILTER_MAX_MEDIAN, size);
    struct picture result;
    if (!picture_create(&result, picture->width, picture->height, picture->channels, error))
        return false;
    for (int y = 0; y < picture->height; y++)
        for (int channel = 0; channel < picture->channels; channel++)
            median_row(picture, y, channel, size, &result);
    return replace(picture, &result);
}

/* The blur's weights are 1 2 1 each way, times the alpha, so that hidden colours do not count. */
static void sharpen_pixel(const struct picture *picture, int x, int y, double amount, uint8_t *to)
{
    int colours = picture->channels == PICTURE_GREY ? 1 : 3, sums[3] = {0}, total = 0;
    for (int dy = -1; dy <= 1; dy++) {
        for (int dx = -1; dx <= 1; dx++) {
            const uint8_t *pixel = nearest_pixel(picture, x + dx, y + dy);
            int weight = (2 - dx * dx) * (2 - dy * dy);
            weight *= picture->channels == PICTURE_RGBA ? pixel[3] : 1;
            for (int c = 0; c < colours; c++)
                sums[c] += weight * pixel[c];
            total += weight;
        }
    }
    for (int c = 0; total > 0 && c < colours; c++) {
        double value = to[c] + amount * (to[c] - (double)sums[c] / total);
        to[c] = (uint8_t)CLAMP(value + 0.5, 0, 255);
    }
}

bool filter_sharpen(struct picture *picture, double amount, struct scanrig_error *error)
{
    struct picture result;
    if (!picture_convert(picture, picture->channels, &result, error))
        return false;
    for (int y = 0; y < picture->height; y++)
        for (int x = 0; x < picture->width; x++)
            sharpen_pixel(picture, x, y, amount, picture_at(&result, x, y));
    return replace(picture, &result);
}
