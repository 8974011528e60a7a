/* A captured frame as a picture. */
#include "host/grabber/frame_picture.h"

#include <string.h>

#include "host/base/bytes.h"

static uint8_t level(double value)
{
    return (uint8_t)(CLAMP(value, 0, 255) + 0.5);
}

/* An odd pixel's chroma lies between its neighbours'. */
static double chroma_at(const struct scanrig_frame *frame, int plane, int x, int y)
{
    const uint8_t *row = frame->planes[plane] + y * (frame->width / 2);
    int sum = row[x / 2] + row[MIN(x + 1, frame->width - 1) / 2];
    return sum / 2.0 - 128;
}

static void convert_pixel(const struct scanrig_frame *frame, int x, int y, uint8_t rgb[3])
{
    int at = y * frame->width + x;
    if (frame->pixels == SCANRIG_PLANES) {
        for (int plane = 0; plane < 3; plane++)
            rgb[plane] = frame->planes[plane][at];
        return;
    }
    double luma = frame->planes[0][at], cb = chroma_at(frame, 1, x, y),
           cr = chroma_at(frame, 2, x, y);
    rgb[0] = level(luma + 1.402 * cr);
    rgb[1] = level(luma - 0.344136 * cb - 0.714136 * cr);
    rgb[2] = level(luma + 1.772 * cb);
}

bool frame_to_picture(const struct scanrig_frame *frame, struct picture *picture,
                      struct scanrig_error *error)
{
    bool grey = frame->pixels == SCANRIG_GREY;
    if (!picture_create(picture, frame->width, frame->height, grey ? PICTURE_GREY : PICTURE_RGB,
                        error))
        return false;
    if (grey)
        memcpy(picture->pixels, frame->planes[0], picture_size(picture));
    for (int y = 0; !grey && y < frame->height; y++)
        for (int x = 0; x < frame->width; x++)
            convert_pixel(frame, x, y, picture_at(picture, x, y));
    return true;
}
