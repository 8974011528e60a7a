/* An RGB camera that looks at a picture. */
#include "sim/parts/rgb_source.h"

#include "host/base/bytes.h"
#include "sim/parts/signal.h"

enum { HALF_LINE = RGB_SOURCE_LINE / 2, PICTURE_START = 281, EDGE = 6 };
enum { LINE_PULSE = 127, EQUALISING_PULSE = 63, BROAD_PULSE = 737 };

void rgb_source_add_picture(int16_t *samples, const struct picture *picture, int channel)
{
    for (int row = 0; row < RGB_SOURCE_HEIGHT; row++) {
        int line = (row % 2 ? 335 : 22) + row / 2;
        /* The last row is half a line: an equalising pulse follows it. */
        int width = RGB_SOURCE_WIDTH - (row == RGB_SOURCE_HEIGHT - 1 ? HALF_LINE : 0);
        for (int x = 0; x < width; x++)
            samples[line * RGB_SOURCE_LINE + PICTURE_START + x] +=
                picture_at(picture, x, row)[channel] * SIGNAL_VOLT * 7 / 2550;
    }
}

static int pulse_width(int half_line)
{
    int in_field = half_line % 625;
    if (in_field < 5)
        return BROAD_PULSE;
    if (in_field < 10 || in_field >= 620)
        return EQUALISING_PULSE;
    return half_line % 2 ? 0 : LINE_PULSE;
}

void rgb_source_add_sync(int16_t *samples)
{
    for (int half_line = 0; half_line < 2 * 625; half_line++) {
        int width = pulse_width(half_line);
        for (int at = -EDGE / 2; width && at < width + EDGE / 2; at++) {
            int sixths = MIN(MIN(at, width - at) + EDGE / 2, EDGE);
            int place = (half_line * HALF_LINE + at + RGB_SOURCE_SAMPLES) % RGB_SOURCE_SAMPLES;
            samples[place] -= SIGNAL_VOLT * 3 / 10 * sixths / EDGE;
        }
    }
}
