/* The shape of a capture: what is taken from the signal, and how it lies in the frame store. */
#ifndef HOST_LIBSCANRIG_PLAN_H
#define HOST_LIBSCANRIG_PLAN_H

#include "host/libscanrig/display.h"
#include "host/libscanrig/scanrig_capture.h"

struct plan {
    enum scanrig_pixels pixels;
    int width, height;
    int margin;    /* black rows, not stored, that make up the height that was asked for */
    int line_step; /* from row to row, in 16ths of a line */
    bool woven, two_buffers;
};

/* For a capture by the host: fills in the defaults, and refuses a size that cannot be had. */
bool plan_capture(const struct scanrig *rig, const struct scanrig_capture_options *options,
                  bool is_525, struct plan *plan, struct scanrig_error *error);
/* For live video: the best of which two fit. It fills the screen in either standard. */
struct plan plan_live(const struct scanrig *rig, enum scanrig_pixels pixels);

/* Pairs of bytes for each pair of pixels. */
int plan_interleave(const struct plan *plan);
size_t plan_bytes(const struct plan *plan);
/* The share of the field's height that the rows cover. */
double plan_coverage(const struct plan *plan, bool is_525);
struct display_view plan_view(const struct plan *plan, double coverage);

/* Blanks the monitor and starts capturing. `run` is CAPTURE_RUN_HOST or CAPTURE_RUN_LIVE. */
bool plan_start(struct scanrig *rig, const struct plan *plan, int run, struct scanrig_error *error);

#endif
