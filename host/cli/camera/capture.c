/* scanrig capture */
#include "host/cli/camera/capture.h"

#include <string.h>

#include "host/cli/camera/camera_options.h"
#include "host/cli/camera/signal_report.h"
#include "host/cli/card/card_open.h"
#include "host/cli/display/picture_options.h"

static bool parse(const struct cli *cli, struct scanrig_capture_options *options, int *frames,
                  struct scanrig_error *error)
{
    static const char *const inputs[] = {"composite", "rgb", NULL};
    static const char *const syncs[] = {"green", "pin", NULL};
    int rgb = false, on_pin = false;
    *frames = 1;
    *options = (struct scanrig_capture_options){.colour = cli_option(cli, "colour") != NULL,
                                                .fifo = cli_option(cli, "fifo")};
    if (!cli_option_size(cli, "size", &options->width, &options->height, error) ||
        !cli_option_choice(cli, "input", inputs, &rgb, error) ||
        !cli_option_choice(cli, "sync", syncs, &on_pin, error) ||
        !cli_option_integer(cli, "frames", 0, CAPTURE_MOST_FRAMES, frames, error))
        return false;
    if (cli_option(cli, "sync") && !rgb)
        return error_set_cause(error, SCANRIG_BAD_ARGUMENT, "--sync goes with --input rgb");
    options->input = !rgb     ? SCANRIG_INPUT_COMPOSITE
                     : on_pin ? SCANRIG_INPUT_RGB_SYNC_PIN
                              : SCANRIG_INPUT_RGB;
    options->many = *frames != 1;
    return true;
}

void capture_report(const struct cli *cli, const struct recording *recording,
                    const struct scanrig_frame *frame)
{
    static const char *const kinds[] = {
        [SCANRIG_GREY] = "grey", [SCANRIG_YCBCR] = "colour", [SCANRIG_PLANES] = "rgb"};
    if (strcmp(recording->path, "-") == 0)
        return;
    json_t *result =
        json_pack("{so si si si ss so}", "file", cli_json_text(recording->path), "frames",
                  recording->frames, "width", frame->width, "height", frame->height, "pixels",
                  kinds[frame->pixels], "signal", describe_signal(&frame->signal));
    if (frame->real_time) {
        json_object_set_new(result, "dropped", json_integer(frame->dropped));
        json_object_set_new(result, "damaged", json_integer(frame->damaged));
    }
    cli_report_json(cli, result);
}

static void warn_of_gaps(const struct scanrig_frame *frame)
{
    if (frame->dropped)
        fprintf(stderr, "scanrig: %s dropped: %ld.\n", frame->woven ? "frames" : "fields",
                frame->dropped);
    if (frame->damaged)
        fprintf(stderr,
                "scanrig: fields damaged on the way: %ld. Check the FT232H module's wires.\n",
                frame->damaged);
}

static bool record(struct scanrig_capture *capture, int frames, struct recording *recording,
                   struct scanrig_frame *frame, struct scanrig_error *error)
{
    while (frames == 0 || recording->frames < frames) {
        if (!scanrig_capture_next(capture, frame, error))
            return false;
        if (recording->frames == 0 && frame->pixels == SCANRIG_YCBCR)
            signal_warn_if_grey(&frame->signal);
        if (!recording_add(recording, frame, error))
            return false;
    }
    return true;
}

static bool run(struct cli *cli, struct scanrig_error *error)
{
    struct scanrig_capture_options options;
    struct recording recording;
    int frames;
    if (!parse(cli, &options, &frames, error) ||
        !recording_init(&recording, cli->operands[0], options.many, error))
        return false;
    struct scanrig_capture *capture = camera_options_apply(cli, NULL, error)
                                          ? scanrig_capture_begin(cli->rig, &options, error)
                                          : NULL;
    recording.shelf = (struct shelf){.rig = cli->rig, .progress = card_progress};

    /* Both endings run whatever went before, and the first error is the one told. */
    struct scanrig_frame frame = {0};
    struct scanrig_error later;
    bool done = capture && record(capture, frames, &recording, &frame, error);
    done &= recording_finish(&recording, done ? error : &later);
    done &= scanrig_capture_end(capture, done ? error : &later);
    warn_of_gaps(&frame);
    if (done)
        capture_report(cli, &recording, &frame);
    return done;
}

static const struct cli_option options[] = {
    {"size", "WxH", "512x256 by default (512x240 for NTSC); taller than a field weaves both", 0},
    {"colour", NULL, "decode colour, if the profile can", 0},
    {"input", "INPUT", "composite (the default) or rgb", 0},
    {"sync", "WHERE", "an RGB camera's sync is on green (the default) or on its pin", 0},
    {"frames", "N", "take N pictures; 0 goes on until Ctrl-C", 0},
    {"fifo", "MODULE", "the usb-fifo profile's FT232H: auto (the default) or ftdi:SERIAL", 0},
    CAMERA_OPTIONS,
    {0},
};

const struct cli_command capture_command = {
    .name = "capture",
    .operands = "OUT",
    .summary = "Grab a picture from the camera",
    .details =
        "OUT ends in .png, .bmp, .jpg, .pgm, .ppm, .raw, or .r for three planes, and may be\n"
        "on the card. With --frames, pictures are numbered: NAME-0001.png, or at a %d.\n"
        "NAME.y4m is a video file, and - is Y4M on standard output.\n"
        "The usb-fifo profile delivers every field, at 720x288 or 720x240 by default.",
    .options = options,
    .examples = "scanrig capture frame.png\n"
                "scanrig capture card:/shot.bmp --size 256x256\n"
                "scanrig capture - --colour --frames 100 | ffmpeg -i - clip.mp4\n",
    .run = run,
};
