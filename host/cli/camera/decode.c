/* scanrig decode */
#include "host/base/text.h"
#include "host/cli/camera/camera_options.h"
#include "host/cli/camera/capture.h"
#include "host/cli/camera/signal_report.h"
#include "host/cli/display/picture_options.h"
#include "host/decoder/adc.h"
#include "host/decoder/decoder.h"

static bool parse(const struct cli *cli, struct decoder_options *options, int *frames,
                  struct scanrig_error *error)
{
    const char *board = cli_option(cli, "board"), *rate = cli_option(cli, "rate");
    *frames = 1;
    *options = (struct decoder_options){.board = board ? board : "icebreaker",
                                        .sample_hz = ADC_USUAL_RATE,
                                        .camera = {.contrast = 100, .saturation = 100},
                                        .capture.colour = cli_option(cli, "colour") != NULL,
                                        .interrupt = &cli_interrupted};
    bool parsed =
        cli_option_size(cli, "size", &options->capture.width, &options->capture.height, error) &&
        cli_option_integer(cli, "frames", 0, CAPTURE_MOST_FRAMES, frames, error) &&
        (!rate || text_to_real(rate, "--rate", 1e6, 1e9, &options->sample_hz, error)) &&
        camera_options_parse(cli, &options->camera, error);
    options->repeats = *frames != 0;
    if (parsed && fat_slot_is_named(cli->operands[1]))
        return error_set_cause(error, SCANRIG_BAD_ARGUMENT,
                               "decode uses no rig, so it has no card");
    return parsed;
}

/* `last` is left as the last frame, without its pixels. */
static bool record(struct decoder *decoder, int frames, struct recording *recording,
                   struct scanrig_frame *last, struct scanrig_error *error)
{
    while (frames == 0 || recording->frames < frames) {
        const struct scanrig_frame *frame;
        if (!decoder_next(decoder, &frame, error))
            return false;
        if (!frame)
            break;
        if (recording->frames == 0 && frame->pixels == SCANRIG_YCBCR)
            signal_warn_if_grey(&frame->signal);
        if (!recording_add(recording, frame, error))
            return false;
        *last = *frame;
    }
    if (recording->frames < frames)
        fprintf(stderr, "scanrig: the signal ended after %d of the %d pictures.\n",
                recording->frames, frames);
    return true;
}

static bool run(struct cli *cli, struct scanrig_error *error)
{
    struct decoder_options options;
    struct recording recording;
    int frames;
    if (!parse(cli, &options, &frames, error) ||
        !recording_init(&recording, cli->operands[1], frames != 1, error))
        return false;
    struct decoder *decoder = decoder_open(cli->operands[0], &options, error);
    struct scanrig_frame last = {0};
    struct scanrig_error later;
    bool done = decoder && record(decoder, frames, &recording, &last, error);
    done &= recording_finish(&recording, done ? error : &later);
    decoder_close(decoder);
    if (done)
        capture_report(cli, &recording, &last);
    return done;
}

static const struct cli_option options[] = {
    {"rate", "HZ", "the signal's samples a second: 27000000 by default", 0},
    {"size", "WxH", "as in capture, but it need not fit in a frame store", 0},
    {"colour", NULL, "decode colour", 0},
    {"frames", "N", "take N pictures; 0 takes all that the signal has", 0},
    {"board", "BOARD", "whose decoder to be: icebreaker (the default) or ulx3s", 0},
    CAMERA_OPTIONS,
    {0},
};

const struct cli_command decode_command = {
    .name = "decode",
    .operands = "SIGNAL OUT",
    .summary = "Decode a recorded camera signal, with no rig",
    .details =
        "SIGNAL is signed 16-bit little-endian samples with 32767 as 1 V; - is standard input.\n"
        "One of up to half a second is played in a loop. OUT is as in capture, and so are\n"
        "the pixels: this runs the C models of the rig's own decoder.",
    .options = options,
    .examples = "scanrig decode camera.s16 frame.png\n"
                "scanrig decode tape.s16 tape.y4m --rate 40e6 --colour --size 512x576 --frames 0\n"
                "hacktv -m pal -s 27000000 -o - test | scanrig decode - card.png --colour\n",
    .run = run,
};
