/* Netpbm's PGM and PPM. */
#include "host/picture/formats.h"

bool pnm_write(const struct picture *picture, int channels, FILE *stream,
               struct scanrig_error *error)
{
    fprintf(stream, "P%d\n%d %d\n255\n", channels == PICTURE_GREY ? 5 : 6, picture->width,
            picture->height);
    return raw_write(picture, channels, stream, error);
}
