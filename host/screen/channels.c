/* The channels are dithered side by side, each into bytes of its own, which are then merged. */
#include "host/screen/channels.h"

#include <pthread.h>
#include <stdlib.h>

#include "host/screen/blocks.h"
#include "host/screen/halftone.h"

struct channel {
    const struct picture *canvas;
    int number;
    enum scanrig_layout layout;
    bool dither, has_thread;
    pthread_t thread;
    struct halftone plane;
    uint8_t *data;
};

static void encode_mono(struct halftone *plane, bool dither, uint8_t *data)
{
    for (int i = 0; i < plane->width * plane->height; i++)
        plane->choices[i] = (struct halftone_choice){0, 255};
    halftone_solve(plane, dither);
    for (int i = 0; i < plane->width * plane->height; i++)
        data[i / 8] |= plane->bits[i] << (7 - i % 8);
}

static void encode_indexed(struct halftone *plane, int channel, bool dither, uint8_t *data)
{
    for (int i = 0; i < plane->width * plane->height; i++) {
        int low = plane->wanted[i] / LEVEL_STEP * LEVEL_STEP;
        plane->choices[i] =
            (struct halftone_choice){low, low == plane->wanted[i] ? low : low + LEVEL_STEP};
    }
    halftone_solve(plane, dither);
    for (int i = 0; i < plane->width * plane->height; i++)
        data[i] |= halftone_shown(plane, i) / LEVEL_STEP << (4 - 2 * channel);
}

static void *encode_channel(void *argument)
{
    struct channel *channel = argument;
    const struct picture canvas = *channel->canvas;
    struct halftone plane = channel->plane;
    const uint8_t *samples = canvas.pixels + channel->number;
    for (int i = 0; i < canvas.width * canvas.height; i++)
        plane.wanted[i] = samples[i * canvas.channels];
    if (channel->layout == SCANRIG_MONO)
        encode_mono(&plane, channel->dither, channel->data);
    else if (channel->layout == SCANRIG_INDEXED)
        encode_indexed(&plane, channel->number, channel->dither, channel->data);
    else
        blocks_encode(&plane, channel->number, channel->dither, channel->data);
    return NULL;
}

/* The caller's thread does the first, and any that could not have one of its own. */
static void encode_side_by_side(struct channel *channels, int count)
{
    for (struct channel *each = channels + 1; each < channels + count; each++)
        each->has_thread = pthread_create(&each->thread, NULL, encode_channel, each) == 0;
    for (struct channel *each = channels; each < channels + count; each++) {
        if (each->has_thread)
            pthread_join(each->thread, NULL);
        else
            encode_channel(each);
    }
}

static void merge(uint8_t *restrict data, const uint8_t *restrict more, size_t size)
{
    for (size_t i = 0; i < size; i++)
        data[i] |= more[i];
}

bool channels_encode(const struct picture *canvas, bool dither, struct scanrig_screen *screen,
                     struct scanrig_error *error)
{
    struct channel channels[PICTURE_RGB] = {0};
    size_t size = scanrig_screen_size(screen);
    bool ready = true;
    for (int n = 0; ready && n < canvas->channels; n++) {
        channels[n] = (struct channel){canvas, n, screen->layout, dither, .data = calloc(size, 1)};
        ready = (channels[n].data || error_no_memory(error)) &&
                halftone_init(&channels[n].plane, canvas->width, canvas->height, error);
    }
    if (ready)
        encode_side_by_side(channels, canvas->channels);
    for (int n = 0; n < canvas->channels; n++) {
        if (ready)
            merge(screen->data, channels[n].data, size);
        halftone_destroy(&channels[n].plane);
        free(channels[n].data);
    }
    return ready;
}
