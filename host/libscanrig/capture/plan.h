/* The shape of a capture: what is taken from the signal, and how it lies in the frame store. */
#ifndef HOST_LIBSCANRIG_CAPTURE_PLAN_H
#define HOST_LIBSCANRIG_CAPTURE_PLAN_H

#include "host/libscanrig/display/display.h"
#include "host/libscanrig/scanrig_capture.h"

struct plan {
    enum scanrig_pixels pixels;
    int width, height;
    int margin;    /* black rows, not stored, that make up the height that was asked for */
    int line_step; /* from row to row, in 16ths of a line */
    bool woven, two_buffers;
    bool streamed; /* through the FIFO module, so it need not fit in the store */
};

#define PLAN_STREAMED SIZE_MAX /* as `store_bytes` */

/* For a capture by the host: fills in the defaults, and refuses a size that cannot be had. */
bool plan_capture(size_t store_bytes, const struct scanrig_capture_options *options,
                  const struct scanrig_signal *signal, struct plan *plan,
                  struct scanrig_error *error);
/* For live video: the best of which two fit. It fills the screen in either standard. */
struct plan plan_live(const struct scanrig *rig, enum scanrig_pixels pixels);

size_t plan_bytes(const struct plan *plan);
/* The share of the field's height that the rows cover. */
double plan_coverage(const struct plan *plan, bool is_525);
struct display_view plan_view(const struct plan *plan, double coverage);

/* The `capture` registers, with `run` at stopped. `top` is as in struct scanrig_camera. */
struct rig_block plan_settings(const struct plan *plan, int clock_hz, int top);
/* Blanks the monitor and starts capturing. `run` is CAPTURE_RUN_HOST, _LIVE or _STREAM. */
bool plan_start(struct scanrig *rig, const struct plan *plan, int run, struct scanrig_error *error);

/* ---- Frames (plan_frame.c) */

/* Fills in all but `signal`, which must be set. `planes` is 2 * plan_bytes() of zeros. */
void plan_describe_frame(const struct plan *plan, uint8_t *planes, struct scanrig_frame *frame);
void plan_split_into_planes(const struct plan *plan, const uint8_t *stored,
                            const struct scanrig_frame *frame);

#endif
