/* The camera on the monitor: started, frozen and zoomed by the host, and run by the rig alone. */
#include <stdlib.h>

#include "host/libscanrig/capture/camera.h"
#include "host/libscanrig/capture/plan.h"

enum { FIRST_PICTURE_WAIT_MS = 100, MID_GREY = 128 };

/* The first of `shown` places out of `size`, centred `percent` from the middle. */
static int window_start(int size, int shown, int percent)
{
    return CLAMP(size * (50 + percent) / 100 - shown / 2, 0, size - shown);
}

static struct display_view zoomed_view(const struct plan *plan,
                                       const struct scanrig_live_options *options)
{
    struct display_view view = plan_view(plan, 1);
    view.width /= MAX(options->zoom, 1);
    view.height /= MAX(options->zoom, 1);
    view.base += window_start(plan->height, view.height, options->down) * view.stride +
                 window_start(plan->width, view.width, options->right) / 2 * view.interleave;
    return view;
}

/* So that the command returns with the camera on the screen, if there is one. */
static bool await_first_picture(struct scanrig *rig, struct scanrig_error *error)
{
    struct scanrig_signal signal;
    if (rig->recorder)
        return true;
    if (!scanrig_signal(rig, &signal, error))
        return false;
    struct rig_wait wait = {.limit_ms = FIRST_PICTURE_WAIT_MS};
    for (uint8_t front = 0; signal.locked && !front && !wait.expired;)
        if (!rig_wait_next(rig, &wait, error) ||
            !scanrig_read(rig, CAPTURE_FRONT, &front, 1, error))
            return false;
    return true;
}

/* Asking for one buffer makes the first one the front. It shows grey until a field is in. */
static bool start(struct scanrig *rig, const struct plan *plan, struct scanrig_error *error)
{
    return camera_select(rig, SCANRIG_INPUT_COMPOSITE, error) &&
           display_release_store(rig, error) && rig_write_byte(rig, CAPTURE_OPTIONS, 0, error) &&
           scanrig_store_fill(rig, 0, MID_GREY, plan_bytes(plan), error) &&
           plan_start(rig, plan, CAPTURE_RUN_LIVE, error) && display_load_greys(rig, error) &&
           await_first_picture(rig, error);
}

bool scanrig_live(struct scanrig *rig, const struct scanrig_live_options *options,
                  struct scanrig_error *error)
{
    if (options->zoom < 0 || options->zoom > SCANRIG_MOST_ZOOM || abs(options->right) > 50 ||
        abs(options->down) > 50)
        return error_set_cause(error, SCANRIG_BAD_ARGUMENT, "the zoom is out of range");
    struct rig_block status;
    if (!camera_require(rig, error) || !display_require(rig, error) ||
        (options->colour && !rig_require(rig, "colour", "colour decoder", error)) ||
        !RIG_READ_STATUS(rig, CAPTURE, &status, error))
        return false;

    uint32_t run = RIG_GET(&status, CAPTURE_RUNNING);
    bool is_on = run == CAPTURE_RUN_LIVE || run == CAPTURE_RUN_FROZEN;
    bool in_colour = RIG_GET(&status, CAPTURE_STORING) == CAPTURE_FORMAT_COLOUR;
    bool colour = options->freeze && is_on ? in_colour : options->colour;
    struct plan plan = plan_live(rig, colour ? SCANRIG_YCBCR : SCANRIG_GREY);
    struct display_view view = zoomed_view(&plan, options);
    return ((is_on && colour == in_colour) || start(rig, &plan, error)) &&
           rig_write_byte(rig, CAPTURE_RUN, options->freeze ? CAPTURE_RUN_FROZEN : CAPTURE_RUN_LIVE,
                          error) &&
           display_show_view(rig, &view, error);
}
