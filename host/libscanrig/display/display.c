/* Pointing the monitor and the TV output at the frame store. */
#include "host/libscanrig/display/display.h"

enum { FRAME_WAIT_MS = 200 };

static const struct output {
    const char *feature;
    uint32_t address;
} outputs[] = {{"vga", DISPLAY_ADDRESS}, {"tv", TV_ADDRESS}};

struct raster {
    int clocks, lines;
    bool interlaced;
};

static bool read_status(struct scanrig *rig, uint32_t address, struct rig_block *status,
                        struct scanrig_error *error)
{
    return scanrig_read(rig, address + LINK_STATUS_OFFSET, status->bytes, DISPLAY_STATUS_BYTES,
                        error);
}

static bool await_change(struct scanrig *rig, uint32_t address, struct rig_block *status,
                         struct scanrig_error *error)
{
    struct rig_wait wait = {.limit_ms = FRAME_WAIT_MS};
    do {
        if (!rig_wait_next(rig, &wait, error) || !read_status(rig, address, status, error))
            return false;
        if (!RIG_GET(status, DISPLAY_PENDING))
            return true;
    } while (!wait.expired);
    error_set(error, "the video output did not finish a frame in time");
    return error_hint(error, "On the virtual rig, raise SCANRIG_TIMEOUT.");
}

static struct raster raster_of(const struct scanrig *rig, const struct output *output, bool ntsc)
{
    if (output->address == DISPLAY_ADDRESS)
        return (struct raster){640, 480, false};
    int clocks =
        rig_round(rig->identity.clock_hz * 1e-9 * (ntsc ? NTSC_PICTURE_NS : PAL_PICTURE_NS));
    return (struct raster){clocks, ntsc ? NTSC_ROWS : PAL_ROWS, true};
}

/* The largest step, in 256ths, that keeps the last of `shown` places inside the `stored` ones. */
static int step_for(int stored, int shown)
{
    return MIN((stored * 256 - 1) / (shown - 1), (stored * 256 + shown - 1) / shown);
}

/* Scan-out only enlarges, so a picture that is too tall shows every second row: on a TV, the other
 * rows go to the other field. */
static void place(const struct display_view *view, struct raster raster, struct rig_block *settings)
{
    int lines = rig_round(raster.lines * view->coverage), top = (raster.lines - lines) / 2;
    int skip = (view->height + lines - 1) / lines, x_step = step_for(view->width, raster.clocks);
    RIG_PUT(settings, DISPLAY_BASE, view->base);
    RIG_PUT(settings, DISPLAY_STRIDE, view->stride * skip);
    RIG_PUT(settings, DISPLAY_INTERLEAVE, view->interleave);
    RIG_PUT(settings, DISPLAY_CHROMA, view->chroma && x_step <= 128);
    RIG_PUT(settings, DISPLAY_X_STEP, x_step);
    RIG_PUT(settings, DISPLAY_Y_STEP, step_for(view->height / skip, lines));
    RIG_PUT(settings, DISPLAY_TOP, top);
    RIG_PUT(settings, DISPLAY_BOTTOM, top + lines);
    RIG_PUT(settings, DISPLAY_LOWER_OFFSET, raster.interlaced ? view->stride * (skip / 2) : 0);
}

static bool ask_for(struct scanrig *rig, const struct output *output,
                    const struct display_view *view, struct scanrig_error *error)
{
    struct rig_block status = {0}, settings = {0};
    if (!await_change(rig, output->address, &status, error))
        return false;
    if (view->mode == DISPLAY_MODE_BLANK && RIG_GET(&status, DISPLAY_SHOWING) == DISPLAY_MODE_BLANK)
        return true;
    bool ntsc = RIG_GET(&status, DISPLAY_IS_NTSC);
    RIG_PUT(&settings, DISPLAY_MODE, view->mode);
    RIG_PUT(&settings, DISPLAY_NTSC, ntsc);
    if (view->height)
        place(view, raster_of(rig, output, ntsc), &settings);
    return scanrig_write(rig, output->address, settings.bytes, DISPLAY_SETTINGS_BYTES, error);
}

bool display_ask_for_view(struct scanrig *rig, const struct display_view *view,
                          struct scanrig_error *error)
{
    for (const struct output *output = outputs; output < outputs + COUNT_OF(outputs); output++)
        if (scanrig_has(rig, output->feature) && !ask_for(rig, output, view, error))
            return false;
    return true;
}

bool display_require(const struct scanrig *rig, struct scanrig_error *error)
{
    return scanrig_has(rig, "tv") || rig_require(rig, "vga", "monitor output", error);
}

bool display_show_view(struct scanrig *rig, const struct display_view *view,
                       struct scanrig_error *error)
{
    struct rig_block status = {0};
    if (!display_ask_for_view(rig, view, error))
        return false;
    for (const struct output *output = outputs; output < outputs + COUNT_OF(outputs); output++)
        if (scanrig_has(rig, output->feature) &&
            !await_change(rig, output->address, &status, error))
            return false;
    return true;
}

void display_palette_planes(const uint8_t colours[256][3], uint8_t planes[3][256])
{
    for (int channel = 0; channel < 3; channel++)
        for (int entry = 0; entry < 256; entry++)
            planes[channel][entry] = colours[entry][channel];
}

bool display_load_palette(struct scanrig *rig, const uint8_t colours[256][3],
                          struct scanrig_error *error)
{
    uint8_t planes[3][256];
    display_palette_planes(colours, planes);
    return scanrig_write(rig, PALETTE_ADDRESS, planes, sizeof planes, error);
}

bool display_load_greys(struct scanrig *rig, struct scanrig_error *error)
{
    uint8_t greys[256][3];
    for (int level = 0; level < 256; level++)
        greys[level][0] = greys[level][1] = greys[level][2] = level;
    return display_load_palette(rig, greys, error);
}

bool display_stop_capture(struct scanrig *rig, struct scanrig_error *error)
{
    return !scanrig_has(rig, "capture") ||
           rig_write_byte(rig, CAPTURE_RUN, CAPTURE_RUN_STOPPED, error);
}

bool display_release_store(struct scanrig *rig, struct scanrig_error *error)
{
    return display_stop_capture(rig, error) &&
           display_show_view(rig, &(struct display_view){.mode = DISPLAY_MODE_BLANK}, error);
}

bool scanrig_tv_get(struct scanrig *rig, struct scanrig_tv *tv, struct scanrig_error *error)
{
    struct rig_block status = {0};
    if (!rig_require(rig, "tv", "TV output", error) ||
        !await_change(rig, TV_ADDRESS, &status, error))
        return false;
    bool ntsc = RIG_GET(&status, DISPLAY_IS_NTSC);
    struct raster raster = raster_of(rig, &outputs[1], ntsc);
    /* Both fields if they fit at full width. Otherwise one, as wide as fits and a step can span. */
    size_t store = rig->identity.store_bytes;
    int height = store >= (size_t)640 * 2 * raster.lines ? 2 * raster.lines : raster.lines;
    int step = (int)MIN(store / height, 640) * 256 / raster.clocks;
    *tv = (struct scanrig_tv){ntsc, (step * raster.clocks / 256 + 1) / 2 * 2, height};
    return true;
}

bool scanrig_tv_set(struct scanrig *rig, bool ntsc, struct scanrig_error *error)
{
    const uint8_t ntsc_and_apply[] = {ntsc, 1};
    struct rig_block status = {0};
    return rig_require(rig, "tv", "TV output", error) &&
           scanrig_write(rig, ON_TV(DISPLAY_NTSC), ntsc_and_apply, 2, error) &&
           await_change(rig, TV_ADDRESS, &status, error);
}
