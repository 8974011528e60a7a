/* Placing a picture of any size on the screen. */
#include "host/screen/fit.h"

#include <math.h>

#include "host/base/bytes.h"
#include "host/picture/scale.h"

static void paste_in_middle(const struct picture *picture, struct picture *canvas)
{
    picture_paste(picture, canvas, (canvas->width - picture->width) / 2,
                  (canvas->height - picture->height) / 2);
}

bool fit_picture(const struct picture *picture, enum screen_fit fit, struct picture *canvas,
                 struct scanrig_error *error)
{
    if (fit == SCREEN_CENTER) {
        paste_in_middle(picture, canvas);
        return true;
    }
    /* The picture's pixels for each of the screen's. */
    double along = (double)picture->width / canvas->width;
    double down = (double)picture->height / canvas->height;
    double step = fit == SCREEN_FIT ? MAX(along, down) : MIN(along, down);
    struct picture_window window = {.width = MIN(picture->width, canvas->width * step),
                                    .height = MIN(picture->height, canvas->height * step)};
    window.x = (picture->width - window.width) / 2;
    window.y = (picture->height - window.height) / 2;

    struct picture scaled;
    if (!picture_scale(picture, &window, (int)MAX(lround(window.width / step), 1),
                       (int)MAX(lround(window.height / step), 1), &scaled, error))
        return false;
    paste_in_middle(&scaled, canvas);
    picture_destroy(&scaled);
    return true;
}
