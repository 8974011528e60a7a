/* JPEG for the wire: at the usual quality, or within a number of bytes. */
#include "host/server/feed/squeeze.h"

#include <stdlib.h>

#include "host/picture/save.h"

enum { LOWEST_QUALITY = 5, USUAL_QUALITY = 85 };

static bool encode(const struct picture *picture, int quality, bool is_tight,
                   struct file_content *jpeg, struct scanrig_error *error)
{
    const struct picture_jpeg style = {quality, .halves_chroma = true, .is_tight = is_tight};
    return picture_encode_jpeg(picture, &style, jpeg, error);
}

bool squeeze(const struct picture *picture, struct file_content *jpeg, struct scanrig_error *error)
{
    return encode(picture, USUAL_QUALITY, false, jpeg, error);
}

bool squeeze_into(const struct picture *picture, size_t bytes, struct file_content *jpeg,
                  struct scanrig_error *error)
{
    int low = LOWEST_QUALITY, high = USUAL_QUALITY;
    while (low < high) {
        int middle = (low + high + 1) / 2;
        if (!encode(picture, middle, true, jpeg, error))
            return false;
        free(jpeg->data);
        if (jpeg->size <= bytes)
            low = middle;
        else
            high = middle - 1;
    }
    return encode(picture, low, true, jpeg, error);
}
