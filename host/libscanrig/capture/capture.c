/* Grabbing pictures, and reading them out of the frame store. */
#include <stdlib.h>

#include "host/libscanrig/capture/camera.h"
#include "host/libscanrig/capture/readout.h"
#include "host/libscanrig/capture/stream.h"

enum { PICTURE_WAIT_MS = 500 };

struct scanrig_capture {
    struct scanrig *rig;
    struct plan plan;
    struct scanrig_frame frame;
    uint8_t *stored;
    struct stream *stream; /* null if pictures come over the link */
    size_t coded_size;
    bool was_live, was_colour;
    bool has_picture; /* the front buffer holds a whole one */
};

static bool prepare(struct scanrig_capture *capture, const struct scanrig_capture_options *options,
                    struct scanrig_error *error)
{
    struct scanrig *rig = capture->rig;
    struct scanrig_signal *signal = &capture->frame.signal;
    struct rig_block status;
    bool decodes = options->colour && options->input == SCANRIG_INPUT_COMPOSITE;
    size_t store_bytes = scanrig_has(rig, "fifo") ? PLAN_STREAMED : rig->identity.store_bytes;
    if ((decodes && !rig_require(rig, "colour", "colour decoder", error)) ||
        !camera_await(rig, options->input, signal, error) ||
        !plan_capture(store_bytes, options, signal, &capture->plan, error) ||
        !RIG_READ_STATUS(rig, CAPTURE, &status, error))
        return false;
    capture->was_live = RIG_GET(&status, CAPTURE_RUNNING) == CAPTURE_RUN_LIVE;
    capture->was_colour = RIG_GET(&status, CAPTURE_STORING) == CAPTURE_FORMAT_COLOUR;
    /* The planes follow the stored bytes, and with their margins are less than twice as large. */
    capture->stored = calloc(3, plan_bytes(&capture->plan));
    return capture->stored || error_no_memory(error);
}

static bool start(struct scanrig_capture *capture, const char *fifo, struct scanrig_error *error)
{
    const struct plan *plan = &capture->plan;
    plan_describe_frame(plan, capture->stored + plan_bytes(plan), &capture->frame);
    if (!plan->streamed)
        return plan_start(capture->rig, plan, CAPTURE_RUN_HOST, error);
    capture->frame.real_time = true;
    capture->stream = stream_open(capture->rig, plan, fifo, error);
    return capture->stream && plan_start(capture->rig, plan, CAPTURE_RUN_STREAM, error);
}

static void destroy(struct scanrig_capture *capture)
{
    stream_close(capture->stream);
    free(capture->stored);
    free(capture);
}

struct scanrig_capture *scanrig_capture_begin(struct scanrig *rig,
                                              const struct scanrig_capture_options *options,
                                              struct scanrig_error *error)
{
    struct scanrig_capture *capture = calloc(1, sizeof *capture);
    if (!capture) {
        error_no_memory(error);
        return NULL;
    }
    capture->rig = rig;
    if (prepare(capture, options, error) && start(capture, options->fifo, error))
        return capture;
    destroy(capture);
    return NULL;
}

/* The first look comes before the wait's own round trip, since a picture is often there already. */
static bool await_picture(struct scanrig *rig, struct rig_block *status,
                          struct scanrig_error *error)
{
    struct rig_wait wait = {.limit_ms = PICTURE_WAIT_MS};
    while (RIG_READ_STATUS(rig, CAPTURE, status, error)) {
        if (RIG_GET(status, CAPTURE_COMPLETE))
            return true;
        if (wait.expired)
            return camera_explain_failure(rig, error);
        if (!rig_wait_next(rig, &wait, error))
            break;
    }
    return false;
}

/* Taking a picture frees the other buffer. With only one, that waits until it has been read. */
static bool read_next(struct scanrig_capture *capture, struct scanrig_error *error)
{
    struct scanrig *rig = capture->rig;
    bool two = capture->plan.two_buffers;
    struct rig_block status;
    bool frees_only_buffer = !two && capture->has_picture;
    capture->has_picture &= two;
    if ((frees_only_buffer && !rig_write_byte(rig, CAPTURE_TAKE, 1, error)) ||
        !await_picture(rig, &status, error) ||
        (two && !rig_write_byte(rig, CAPTURE_TAKE, 1, error)))
        return false;
    capture->has_picture = true;
    size_t offset = two && !RIG_GET(&status, CAPTURE_FRONT) ? rig->identity.store_bytes / 2 : 0;
    return readout_picture(rig, &capture->plan, offset, capture->stored, &capture->coded_size,
                           error);
}

bool scanrig_capture_next(struct scanrig_capture *capture, struct scanrig_frame *frame,
                          struct scanrig_error *error)
{
    if (capture->stream ? !stream_next(capture->stream, capture->stored, &capture->frame, error)
                        : !read_next(capture, error))
        return false;
    plan_split_into_planes(&capture->plan, capture->stored, &capture->frame);
    *frame = capture->frame;
    return true;
}

static bool restore_monitor(const struct scanrig_capture *capture, struct scanrig_error *error)
{
    struct scanrig *rig = capture->rig;
    if (capture->was_live)
        return scanrig_live(rig, &(struct scanrig_live_options){.colour = capture->was_colour},
                            error);
    struct display_view view =
        plan_view(&capture->plan, plan_coverage(&capture->plan, capture->frame.signal.is_525));
    return rig_write_byte(rig, CAPTURE_RUN, CAPTURE_RUN_STOPPED, error) &&
           (!capture->has_picture ||
            (display_load_greys(rig, error) && display_show_view(rig, &view, error)));
}

bool scanrig_capture_end(struct scanrig_capture *capture, struct scanrig_error *error)
{
    if (!capture)
        return true;
    bool restored = !rig_begin_tidying(capture->rig) || restore_monitor(capture, error);
    rig_end_tidying(capture->rig);
    destroy(capture);
    return restored;
}
