/* From a picture to the bytes that the rig's frame store displays, and back. */
#include "host/screen/screen.h"

#include <stdlib.h>
#include <string.h>

#include "host/screen/blocks.h"
#include "host/screen/channels.h"
#include "host/screen/fit.h"
#include "host/screen/halftone.h"
#include "host/screen/palette.h"
#include "host/screen/tv.h"

const char *const screen_fit_names[] = {"fit", "fill", "center", NULL};

static struct scanrig_screen describe(const struct screen_options *options)
{
    int divisor = options->half_size ? 2 : 1;
    struct scanrig_screen screen = {.layout = options->layout,
                                    .width = SCREEN_WIDTH / divisor,
                                    .height = SCREEN_HEIGHT / divisor};
    if (screen.layout == SCANRIG_MONO) {
        memset(screen.palette[1], 255, 3);
        return screen;
    }
    for (int index = 0; index < 64; index++)
        for (int c = 0; c < 3; c++)
            screen.palette[index][c] = (index >> (4 - 2 * c) & 3) * LEVEL_STEP;
    return screen;
}

struct picture_load_options screen_load_options(const struct screen_options *options)
{
    struct scanrig_screen screen = describe(options);
    if (options->fit == SCREEN_CENTER)
        return (struct picture_load_options){0};
    return (struct picture_load_options){.needed_width = screen.width,
                                         .needed_height = screen.height};
}

static void apply_threshold(struct picture *canvas, int threshold)
{
    for (size_t at = 0; at < picture_size(canvas); at += canvas->channels) {
        uint8_t luma;
        picture_convert_pixels(canvas->pixels + at, canvas->channels, &luma, PICTURE_GREY, 1);
        memset(canvas->pixels + at, luma >= threshold ? 255 : 0, canvas->channels);
    }
}

static bool encode_canvas(struct picture *canvas, const struct screen_options *options,
                          struct scanrig_screen *screen, struct scanrig_error *error)
{
    bool dither = !options->no_dither && !options->use_threshold;
    screen->data = calloc(scanrig_screen_size(screen), 1);
    if (!screen->data)
        return error_no_memory(error);
    if (options->use_threshold)
        apply_threshold(canvas, options->threshold);
    if (options->own_palette)
        return palette_choose(canvas, screen->palette, error) &&
               palette_map(canvas, screen->palette, dither, screen->data, error);
    return channels_encode(canvas, dither, screen, error);
}

bool screen_encode(const struct picture *picture, const struct screen_options *options,
                   struct scanrig_screen *screen, struct scanrig_error *error)
{
    if (options->tv.width)
        return tv_encode(picture, options, screen, error);
    *screen = describe(options);
    if (options->layout != SCANRIG_INDEXED && (options->half_size || options->own_palette))
        return error_set_cause(error, SCANRIG_BAD_ARGUMENT,
                               "only an indexed screen can have half the size or its own palette");
    int channels = options->layout == SCANRIG_MONO ? PICTURE_GREY : PICTURE_RGB;
    struct picture canvas;
    bool encoded = picture_create(&canvas, screen->width, screen->height, channels, error) &&
                   fit_picture(picture, options->fit, &canvas, error) &&
                   encode_canvas(&canvas, options, screen, error);
    picture_destroy(&canvas);
    if (!encoded)
        screen_destroy(screen);
    return encoded;
}

void screen_destroy(struct scanrig_screen *screen)
{
    free(screen->data);
    *screen = (struct scanrig_screen){0};
}

static int index_at(const struct scanrig_screen *screen, int x, int y)
{
    int i = y * screen->width + x;
    if (screen->layout == SCANRIG_MONO)
        return screen->data[i / 8] >> (7 - i % 8) & 1;
    return screen->layout == SCANRIG_BLOCKS ? blocks_colour_at(screen->data, x, y)
                                            : screen->data[i];
}

bool screen_render(const struct scanrig_screen *screen, struct picture *picture,
                   struct scanrig_error *error)
{
    if (!picture_create(picture, screen->width, screen->height, PICTURE_RGB, error))
        return false;
    for (int y = 0; y < screen->height; y++)
        for (int x = 0; x < screen->width; x++)
            memcpy(picture_at(picture, x, y), screen->palette[index_at(screen, x, y)], 3);
    return true;
}
