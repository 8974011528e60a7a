/* The shape of a capture. */
#include "host/libscanrig/capture/plan.h"

enum {
    LEAST_WIDTH = 160,
    LEAST_HEIGHT = 80,
    STREAMED_WIDTH = 720,
    HALVED_UP_TO = 320,  /* narrower pictures are sampled at twice the rate, and filtered */
    MOST_ROWS_525 = 256, /* with a margin, so that 256x256 works in either standard */
    LAST_LINE_625 = 311,
    LAST_LINE_525 = 261,
    ONE_LINE = 16,
};

/* Wider ones would need more of the frame store's time than scan-out leaves. */
static const int most_width[] = {
    [SCANRIG_GREY] = 640, [SCANRIG_YCBCR] = 512, [SCANRIG_PLANES] = 320};

/* Pairs of bytes for each pair of pixels. */
static int interleave_of(const struct plan *plan)
{
    return plan->pixels == SCANRIG_GREY ? 1 : plan->pixels == SCANRIG_YCBCR ? 2 : 3;
}

size_t plan_bytes(const struct plan *plan)
{
    return (size_t)plan->width * plan->height * interleave_of(plan);
}

static int field_rows(const struct plan *plan)
{
    return plan->woven ? plan->height / 2 : plan->height;
}

static int lines_spanned(const struct plan *plan, bool is_525)
{
    return field_rows(plan) * (is_525 ? plan->line_step / ONE_LINE * ONE_LINE : plan->line_step) /
           ONE_LINE;
}

double plan_coverage(const struct plan *plan, bool is_525)
{
    return (double)lines_spanned(plan, is_525) / (is_525 ? NTSC_ROWS : PAL_ROWS);
}

static int widest_for(const struct plan *plan)
{
    return plan->streamed ? STREAMED_WIDTH : most_width[plan->pixels];
}

static bool check_size(size_t store_bytes, const struct plan *plan, int most_rows,
                       struct scanrig_error *error)
{
    int widest = widest_for(plan);
    if (plan->width < LEAST_WIDTH || plan->width > widest || plan->width % 2)
        return error_set_cause(error, SCANRIG_BAD_ARGUMENT,
                               "this capture's width must be even, from %d to %d, not %d",
                               LEAST_WIDTH, widest, plan->width);
    if (plan->height < LEAST_HEIGHT || plan->height > 2 * most_rows ||
        plan->height % (1 + plan->woven))
        return error_set_cause(error, SCANRIG_BAD_ARGUMENT,
                               "the height must be from %d to %d, or even and up to %d for both "
                               "fields, not %d",
                               LEAST_HEIGHT, most_rows, 2 * most_rows, plan->height);
    if (plan_bytes(plan) <= store_bytes)
        return true;
    error_set_cause(error, SCANRIG_UNSUPPORTED,
                    "a capture of %dx%d needs %zu bytes, and the frame store has %zu", plan->width,
                    plan->height, plan_bytes(plan), store_bytes);
    return error_hint(error, "Choose a smaller --size, or leave it out.");
}

bool plan_capture(size_t store_bytes, const struct scanrig_capture_options *options,
                  const struct scanrig_signal *signal, struct plan *plan,
                  struct scanrig_error *error)
{
    bool is_525 = signal->is_525, streamed = store_bytes == PLAN_STREAMED;
    int most_rows = is_525 ? MOST_ROWS_525 : PAL_ROWS, rows = is_525 ? NTSC_ROWS : PAL_ROWS;
    int usual_width = streamed ? STREAMED_WIDTH : 512,
        usual_rows = streamed ? rows : MIN(rows, 256);
    *plan = (struct plan){
        .pixels = options->colour ? SCANRIG_YCBCR : SCANRIG_GREY,
        .width = options->width ? options->width : usual_width,
        .height = options->height ? options->height : usual_rows,
        .streamed = streamed,
    };
    if (options->input != SCANRIG_INPUT_COMPOSITE)
        plan->pixels = SCANRIG_PLANES;
    if (!options->width && (plan->width > widest_for(plan) || plan_bytes(plan) > store_bytes))
        plan->width = 256;
    plan->woven = plan->height > most_rows;
    if (!check_size(store_bytes, plan, most_rows, error))
        return false;
    plan->margin = MAX(field_rows(plan) - rows, 0) << plan->woven;
    plan->height -= plan->margin;
    plan->line_step = ONE_LINE * (rows / field_rows(plan));
    plan->two_buffers = options->many && !streamed && 2 * plan_bytes(plan) <= store_bytes;
    if (plan->woven && !signal->interlaced) {
        error_set(error, "the signal is not interlaced, so it has no %d rows", plan->height);
        return error_hint(error, "Choose a --size of one field, or leave it out.");
    }
    return true;
}

/* 240 rows double exactly to the screen's 480. Of 288 lines, about every sixth is left out. */
struct plan plan_live(const struct scanrig *rig, enum scanrig_pixels pixels)
{
    static const int sizes[][2] = {{640, 240}, {320, 240}, {272, 240}, {272, 120}};
    struct plan plan = {.pixels = pixels, .two_buffers = true};
    for (size_t i = pixels == SCANRIG_GREY ? 0 : 1; i < COUNT_OF(sizes); i++) {
        plan.width = sizes[i][0];
        plan.height = sizes[i][1];
        if (2 * plan_bytes(&plan) <= rig->identity.store_bytes)
            break;
    }
    plan.line_step = ONE_LINE * PAL_ROWS / plan.height;
    return plan;
}

struct display_view plan_view(const struct plan *plan, double coverage)
{
    return (struct display_view){
        .mode = DISPLAY_MODE_CAMERA,
        .base = plan->pixels == SCANRIG_PLANES, /* green stands for the three */
        .width = plan->width,
        .height = plan->height,
        .stride = plan->width / 2 * interleave_of(plan),
        .interleave = interleave_of(plan),
        .chroma = plan->pixels == SCANRIG_YCBCR,
        .coverage = MIN(coverage, 1),
    };
}

/* The middle of the picture, moved by the user's `top` as far as the field allows. */
static int first_line(const struct plan *plan, bool is_525, int top)
{
    int span = lines_spanned(plan, is_525), spare = (is_525 ? NTSC_ROWS : PAL_ROWS) - span;
    int first = (is_525 ? NTSC_FIRST_ROW_LINE : PAL_FIRST_ROW_LINE) + spare / 2;
    int latest = (is_525 ? LAST_LINE_525 : LAST_LINE_625) - span;
    return CLAMP(first + top, 2, latest);
}

struct rig_block plan_settings(const struct plan *plan, int clock_hz, int top)
{
    static const int formats[] = {[SCANRIG_GREY] = CAPTURE_FORMAT_GREY,
                                  [SCANRIG_YCBCR] = CAPTURE_FORMAT_COLOUR,
                                  [SCANRIG_PLANES] = CAPTURE_FORMAT_RGB};
    bool halved = plan->width <= HALVED_UP_TO;
    double clocks = clock_hz * 1e-9 * VIDEO_WINDOW_NS / (plan->width << halved);

    struct rig_block settings = {0};
    RIG_PUT(&settings, CAPTURE_FORMAT, formats[plan->pixels]);
    RIG_PUT(&settings, CAPTURE_OPTIONS,
            halved * CAPTURE_OPTIONS_HALVE | plan->woven * CAPTURE_OPTIONS_WEAVE |
                plan->two_buffers * CAPTURE_OPTIONS_TWO);
    RIG_PUT(&settings, CAPTURE_PIXEL_GAP, rig_round((clocks - 1) * 16384));
    RIG_PUT(&settings, CAPTURE_PAIRS, plan->width / 2);
    RIG_PUT(&settings, CAPTURE_ROWS, field_rows(plan));
    RIG_PUT(&settings, CAPTURE_STRIDE, plan->width / 2 * interleave_of(plan) << plan->woven);
    RIG_PUT(&settings, CAPTURE_FIRST_LINE, first_line(plan, false, top));
    RIG_PUT(&settings, CAPTURE_FIRST_LINE_525, first_line(plan, true, top));
    RIG_PUT(&settings, CAPTURE_LINE_STEP, plan->line_step);
    return settings;
}

bool plan_start(struct scanrig *rig, const struct plan *plan, int run, struct scanrig_error *error)
{
    struct scanrig_camera camera;
    if (!scanrig_camera_get(rig, &camera, error) || !display_release_store(rig, error))
        return false;
    int top = run == CAPTURE_RUN_LIVE ? 0 : camera.top; /* live video has the whole field */
    struct rig_block settings = plan_settings(plan, (int)rig->identity.clock_hz, top);
    RIG_PUT(&settings, CAPTURE_RUN, run);
    return RIG_WRITE_SETTINGS(rig, CAPTURE, &settings, error);
}
