/* Patterns and pictures on the monitor. */
#include "host/libscanrig/display.h"

#include <string.h>

enum { WIDTH = 640, HEIGHT = 480, BLOCKS_BYTES = 129600, FRAME_WAIT_MS = 200 };

/* Unchanged bytes between two changes are sent too, unless a new request would cost less. */
enum { WORTHWHILE_GAP = 512 };

static bool apply(struct scanrig *rig, const struct rig_block *settings,
                  struct scanrig_error *error)
{
    if (!RIG_WRITE_SETTINGS(rig, DISPLAY, settings, error))
        return false;
    struct rig_wait wait = {.limit_ms = FRAME_WAIT_MS};
    struct rig_block status;
    do {
        if (!rig_wait_next(rig, &wait, error) || !RIG_READ_STATUS(rig, DISPLAY, &status, error))
            return false;
        if (!RIG_GET(&status, DISPLAY_PENDING))
            return true;
    } while (!wait.expired);
    error_set(error, "the monitor output did not finish a frame in time");
    return error_hint(error, "On the virtual rig, raise SCANRIG_TIMEOUT.");
}

static bool apply_mode(struct scanrig *rig, int mode, struct scanrig_error *error)
{
    struct rig_block settings = {0};
    RIG_PUT(&settings, DISPLAY_MODE, mode);
    return apply(rig, &settings, error);
}

bool display_release_store(struct scanrig *rig, struct scanrig_error *error)
{
    return !scanrig_has(rig, "vga") || apply_mode(rig, DISPLAY_MODE_BLANK, error);
}

bool scanrig_show_pattern(struct scanrig *rig, enum scanrig_pattern pattern,
                          struct scanrig_error *error)
{
    static const int modes[] = {
        [SCANRIG_BARS] = DISPLAY_MODE_BARS,
        [SCANRIG_RAMP] = DISPLAY_MODE_RAMP,
        [SCANRIG_GRID] = DISPLAY_MODE_GRID,
        [SCANRIG_BLACK] = DISPLAY_MODE_BLANK,
    };
    if ((size_t)pattern >= COUNT_OF(modes))
        return error_set_cause(error, SCANRIG_BAD_ARGUMENT, "there is no pattern %d", pattern);
    return rig_require(rig, "vga", "monitor output", error) &&
           apply_mode(rig, modes[pattern], error);
}

size_t scanrig_screen_size(const struct scanrig_screen *screen)
{
    if (screen->layout == SCANRIG_INDEXED)
        return (size_t)screen->width * screen->height;
    return screen->layout == SCANRIG_MONO ? WIDTH * HEIGHT / 8 : BLOCKS_BYTES;
}

static bool write_palette(struct scanrig *rig, const uint8_t colours[256][3],
                          struct scanrig_error *error)
{
    uint8_t planes[3][256];
    for (int channel = 0; channel < 3; channel++)
        for (int entry = 0; entry < 256; entry++)
            planes[channel][entry] = colours[entry][channel];
    return scanrig_write(rig, PALETTE_ADDRESS, planes, sizeof planes, error);
}

/* The largest step that keeps the last of `shown` places inside the `stored` ones. */
static int step_for(int stored, int shown)
{
    return MIN((stored * 256 - 1) / (shown - 1), (stored * 256 + shown - 1) / shown);
}

static bool apply_screen(struct scanrig *rig, const struct scanrig_screen *screen,
                         struct scanrig_error *error)
{
    if (screen->layout != SCANRIG_INDEXED)
        return apply_mode(
            rig, screen->layout == SCANRIG_MONO ? DISPLAY_MODE_MONO : DISPLAY_MODE_BLOCKS, error);
    struct rig_block settings = {0};
    RIG_PUT(&settings, DISPLAY_MODE, DISPLAY_MODE_INDEXED);
    RIG_PUT(&settings, DISPLAY_STRIDE, screen->width / 2);
    RIG_PUT(&settings, DISPLAY_X_STEP, step_for(screen->width, WIDTH));
    RIG_PUT(&settings, DISPLAY_Y_STEP, step_for(screen->height, HEIGHT));
    return write_palette(rig, screen->palette, error) && apply(rig, &settings, error);
}

static bool check_screen(const struct scanrig *rig, const struct scanrig_screen *screen,
                         struct scanrig_error *error)
{
    int width = screen->width, height = screen->height;
    if (screen->layout == SCANRIG_INDEXED &&
        (width < 2 || width > WIDTH || width % 2 || height < 1 || height > HEIGHT))
        return error_set_cause(error, SCANRIG_BAD_ARGUMENT, "an indexed screen cannot be %dx%d",
                               width, height);
    if (scanrig_screen_size(screen) > rig->identity.store_bytes)
        return error_set_cause(error, SCANRIG_UNSUPPORTED,
                               "the picture needs %zu bytes, and the frame store has %zu",
                               scanrig_screen_size(screen), rig->identity.store_bytes);
    return rig_require(rig, "vga", "monitor output", error);
}

static bool differs_only_in_data(const struct scanrig_screen *a, const struct scanrig_screen *b)
{
    if (a->layout != SCANRIG_INDEXED || b->layout != SCANRIG_INDEXED)
        return a->layout == b->layout;
    return a->width == b->width && a->height == b->height &&
           memcmp(a->palette, b->palette, sizeof a->palette) == 0;
}

static bool write_changes(struct scanrig *rig, const uint8_t *wanted, const uint8_t *shown,
                          size_t size, struct scanrig_error *error)
{
    for (size_t start = 0; start < size; start++) {
        if (wanted[start] == shown[start])
            continue;
        size_t last = start;
        for (size_t at = start; at < size && at - last <= WORTHWHILE_GAP; at++)
            if (wanted[at] != shown[at])
                last = at;
        if (!scanrig_store_write(rig, start, wanted + start, last + 1 - start, error))
            return false;
        start = last;
    }
    return true;
}

bool scanrig_show(struct scanrig *rig, const struct scanrig_screen *screen,
                  const struct scanrig_screen *shown, struct scanrig_error *error)
{
    if (!check_screen(rig, screen, error))
        return false;
    size_t size = scanrig_screen_size(screen);
    if (shown && differs_only_in_data(screen, shown))
        return write_changes(rig, screen->data, shown->data, size, error);
    return display_release_store(rig, error) &&
           scanrig_store_write(rig, 0, screen->data, size, error) &&
           apply_screen(rig, screen, error);
}
