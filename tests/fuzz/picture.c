/* Fuzzes our code around libpng, libjpeg and giflib, the Netpbm reader, and the scaler. */
#include "host/picture/animation.h"
#include "host/picture/scale.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_SAMPLES = 1 << 18, MOST_STEPS = 6 };

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void scale(const struct picture *picture, size_t seed)
{
    struct scanrig_error error;
    struct picture scaled;
    if (!picture_scale(picture, NULL, 1 + seed % 13, 1 + seed % 11, &scaled, &error))
        abort();
    picture_destroy(&scaled);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct file_content file = {malloc(size + !size), size};
    struct picture_load_options options = {.needed_width = size % 4, .needed_height = size % 4};
    struct scanrig_error error;
    struct animation animation;
    memcpy(file.data, data, size);
    if (!animation_decode(&file, "input", &options, &animation, &error))
        return 0;
    if (picture_size(&animation.frame) <= MOST_SAMPLES) {
        scale(&animation.frame, size);
        for (int step = 0; step < MOST_STEPS && animation_advance(&animation, &error); step++)
            continue;
    }
    animation_destroy(&animation);
    return 0;
}
