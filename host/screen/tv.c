/* A picture for the TV output. */
#include "host/screen/tv.h"

#include <string.h>

#include "host/picture/scale.h"
#include "host/screen/fit.h"

/* With room for one field, it takes the upper one's rows as they are, as a TV camera would. */
static void keep_upper_field(struct picture *frame)
{
    frame->height /= 2;
    for (int y = 1; y < frame->height; y++)
        memcpy(picture_at(frame, 0, y), picture_at(frame, 0, 2 * y), picture_row_size(frame));
}

bool tv_encode(const struct picture *picture, const struct screen_options *options,
               struct scanrig_screen *screen, struct scanrig_error *error)
{
    int rows = options->tv.ntsc ? TV_NTSC_ROWS : TV_PAL_ROWS;
    struct picture canvas, stored = {0};
    bool made = picture_create(&canvas, rows * 4 / 3, rows, PICTURE_GREY, error) &&
                fit_picture(picture, options->fit, &canvas, error);
    if (made && options->tv.height < rows)
        keep_upper_field(&canvas);
    made =
        made && picture_scale(&canvas, NULL, options->tv.width, options->tv.height, &stored, error);
    picture_destroy(&canvas);

    *screen = (struct scanrig_screen){SCANRIG_INDEXED, stored.width, stored.height,
                                      .data = stored.pixels};
    for (int level = 0; level < 256; level++) {
        int thresholded = level >= options->threshold ? 255 : 0;
        memset(screen->palette[level], options->use_threshold ? thresholded : level, 3);
    }
    return made;
}
