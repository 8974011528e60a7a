/* Feeds the stages, and does what the host does for a rig: waits for lock, plans, takes pictures.
 * Sync and colour have a thread each. Reading and the pixels are on the caller's. */
#include "host/decoder/decoder.h"

#include <stdlib.h>

#include "host/base/pipeline.h"
#include "host/base/text.h"
#include "host/decoder/colour_stage.h"
#include "host/decoder/pixel_stage.h"
#include "host/decoder/source.h"
#include "host/decoder/sync_stage.h"
#include "host/libscanrig/capture/camera.h"
#include "host/libscanrig/capture/plan.h"

enum { COLOUR_WAIT_MS = 40, REPEAT_WAIT_MS = 500, PICTURE_WAIT_MS = 5000 };

/* The virtual rig's PLL locks in 1024 clocks and reset lasts 258 more, while the ADC and the input
 * register hold 5 codes back. */
enum { CODES_IN_RESET = 1024 + 258 - 5 };

static const struct board {
    int clock_hz;
    size_t store_bytes;     /* which only the default size heeds */
    bool always_has_colour; /* the iCEBreaker has a profile with it and one without */
} boards[] = {
    [IDENTITY_BOARD_ICEBREAKER] = {25125000, 128 << 10, false},
    [IDENTITY_BOARD_ULX3S] = {25000000, 384 << 10, true},
};

struct decoder {
    struct decoder_options options;
    struct board board;
    struct rig_block camera;
    struct source source;
    struct sync_stage sync;
    struct colour_stage colour;
    struct pixel_stage pixels;
    struct pipeline pipeline;
    bool has_ended, has_picture;
    const struct batch *batch; /* in hand */
    int next_span;             /* in it */
    int64_t barren_clocks, locked_clocks;
    struct scanrig_signal signal;
    struct plan plan;
    struct scanrig_frame frame;
    uint8_t *store; /* null until there is a plan */
};

static bool power_on(struct decoder *decoder, struct scanrig_error *error)
{
    int clock_hz = decoder->board.clock_hz;
    uint8_t codes[CODES_IN_RESET];
    size_t count;
    decoder->source.interrupt = decoder->options.interrupt;
    if (!source_read(&decoder->source, codes, sizeof codes, &count, error))
        return false;
    sync_stage_init(&decoder->sync, clock_hz, &decoder->camera, codes, count);
    colour_stage_init(&decoder->colour, clock_hz, &decoder->camera,
                      decoder->board.always_has_colour || decoder->options.capture.colour);
    const struct pipeline_stage stages[] = {{sync_stage_run, &decoder->sync},
                                            {colour_stage_run, &decoder->colour}};
    return pipeline_init(&decoder->pipeline, sizeof(struct batch), stages, COUNT_OF(stages), error);
}

struct decoder *decoder_open(const char *path, const struct decoder_options *options,
                             struct scanrig_error *error)
{
    static const char *const names[] = {IDENTITY_BOARD_NAMES, NULL};
    _Static_assert(COUNT_OF(names) == COUNT_OF(boards) + 1, "every board needs a row");
    int board;
    if (!text_to_choice(options->board, "the board", names, &board, error))
        return NULL;
    struct decoder *decoder = calloc(1, sizeof *decoder);
    if (!decoder) {
        error_no_memory(error);
        return NULL;
    }
    decoder->options = *options;
    decoder->board = boards[board];
    int clock_hz = decoder->board.clock_hz;
    if (source_init(&decoder->source, path, options->sample_hz, clock_hz, error) &&
        camera_make_settings(&options->camera, clock_hz, &decoder->camera, error) &&
        power_on(decoder, error))
        return decoder;
    decoder_close(decoder);
    return NULL;
}

void decoder_close(struct decoder *decoder)
{
    if (!decoder)
        return;
    pipeline_destroy(&decoder->pipeline);
    source_destroy(&decoder->source);
    free(decoder->store);
    free(decoder);
}

static bool has_lasted(const struct decoder *decoder, int64_t clocks, int milliseconds)
{
    return clocks * 1000 >= (int64_t)milliseconds * decoder->board.clock_hz;
}

/* Leaves `decoder->batch` null at the end. */
static bool take_batch(struct decoder *decoder, struct scanrig_error *error)
{
    if (decoder->options.interrupt && *decoder->options.interrupt)
        return error_interrupted(error);
    struct batch *spare;
    while (!decoder->has_ended && (spare = pipeline_spare(&decoder->pipeline))) {
        if (!source_read(&decoder->source, spare->codes, BATCH_CLOCKS, &spare->clocks, error))
            return false;
        spare->is_repeat = decoder->source.is_repeating;
        decoder->has_ended = spare->clocks < BATCH_CLOCKS;
        pipeline_give(&decoder->pipeline);
    }
    decoder->batch = pipeline_take(&decoder->pipeline);
    decoder->next_span = 0;
    if (decoder->batch) {
        decoder->barren_clocks += BATCH_CLOCKS;
        camera_describe_signal(&decoder->batch->status, decoder->board.clock_hz, &decoder->signal);
    }
    return true;
}

static bool start_writing(struct decoder *decoder, struct scanrig_error *error)
{
    const struct decoder_options *options = &decoder->options;
    size_t room = options->capture.width ? SIZE_MAX : decoder->board.store_bytes;
    if (!plan_capture(room, &options->capture, &decoder->signal, &decoder->plan, error))
        return false;
    size_t bytes = plan_bytes(&decoder->plan);
    decoder->store = calloc(3, bytes);
    if (!decoder->store)
        return error_no_memory(error);
    decoder->frame.signal = decoder->signal;
    plan_describe_frame(&decoder->plan, decoder->store + bytes, &decoder->frame);
    int clock_hz = decoder->board.clock_hz;
    struct rig_block capture = plan_settings(&decoder->plan, clock_hz, options->camera.top);
    pixel_stage_init(&decoder->pixels, clock_hz, &decoder->camera, &capture);
    return true;
}

static bool start_when_locked(struct decoder *decoder, struct scanrig_error *error)
{
    const struct scanrig_signal *signal = &decoder->signal;
    decoder->next_span = decoder->batch->span_count;
    decoder->locked_clocks = signal->locked ? decoder->locked_clocks + BATCH_CLOCKS : 0;
    bool awaits_colour = decoder->colour.has_colour && signal->burst_hz > 0 && !signal->colour &&
                         !has_lasted(decoder, decoder->locked_clocks, COLOUR_WAIT_MS);
    return !signal->locked || awaits_colour || start_writing(decoder, error);
}

static bool refuse_signal(const struct decoder *decoder, struct scanrig_error *error)
{
    if (decoder->signal.present)
        camera_refuse_signal(&decoder->signal, error);
    else
        error_set_cause(error, SCANRIG_NO_SIGNAL, "no video signal");
    if (!decoder->signal.locked || decoder->options.camera.standard != SCANRIG_PAL)
        error_hint(error, ADC_FILE_HINT " It needs whole fields. Is --rate %.0f right?",
                   decoder->options.sample_hz);
    return error_prefix(error, "%s", decoder->source.name);
}

/* False if the batch in hand runs out first. */
static bool finish_picture(struct decoder *decoder)
{
    return decoder->batch && decoder->store &&
           pixel_stage_run(&decoder->pixels, decoder->batch, &decoder->next_span, decoder->store);
}

static bool is_over(const struct decoder *decoder)
{
    const struct batch *batch = decoder->batch;
    return !batch || (batch->is_repeat && decoder->has_picture && !decoder->options.repeats);
}

bool decoder_next(struct decoder *decoder, const struct scanrig_frame **frame,
                  struct scanrig_error *error)
{
    *frame = NULL;
    while (!finish_picture(decoder)) {
        if (!take_batch(decoder, error))
            return false;
        if (is_over(decoder))
            return decoder->has_picture || refuse_signal(decoder, error);
        if (has_lasted(decoder, decoder->barren_clocks,
                       decoder->batch->is_repeat ? REPEAT_WAIT_MS : PICTURE_WAIT_MS))
            return refuse_signal(decoder, error);
        if (!decoder->store && !start_when_locked(decoder, error))
            return false;
    }
    plan_split_into_planes(&decoder->plan, decoder->store, &decoder->frame);
    decoder->has_picture = true;
    decoder->barren_clocks = 0;
    *frame = &decoder->frame;
    return true;
}
