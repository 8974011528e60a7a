/* The video input's signal and settings. */
#include "host/libscanrig/capture/camera.h"

/* In the rig's time. Lines lock within 20 ms, fields within three more, and colour within two. */
enum { LINES_WAIT_MS = 30, LOCK_WAIT_MS = 120, COLOUR_WAIT_MS = 40, CAPTURE_WAIT_MS = 500 };
enum { STANDARD_CONTRAST = 437, STANDARD_SATURATION = 252 };

const char *const scanrig_standard_names[] = {"auto", "pal", "ntsc", NULL};

bool camera_require(const struct scanrig *rig, struct scanrig_error *error)
{
    return rig_require(rig, "capture", "camera input", error);
}

static const char *colour_system(uint32_t state)
{
    bool is_525 = state & CAMERA_STATE_IS_525, band_358 = state & CAMERA_STATE_BURST_358;
    if (!(state & CAMERA_STATE_SWINGING))
        return band_358 ? "NTSC" : "NTSC-4.43";
    if (band_358)
        return is_525 ? "PAL-M" : "PAL-N";
    return is_525 ? "PAL-60" : "PAL";
}

void camera_describe_signal(const struct rig_block *status, int clock_hz,
                            struct scanrig_signal *signal)
{
    *signal = (struct scanrig_signal){0};
    uint32_t state = RIG_GET(status, CAMERA_STATE);
    if (!(state & CAMERA_STATE_LINES))
        return;
    signal->present = true;
    signal->line_hz = clock_hz * 32.0 / MAX(RIG_GET(status, CAMERA_PERIOD), 1);
    signal->sync_codes = RIG_GET(status, CAMERA_DEPTH) / 16.0;
    if (!(state & CAMERA_STATE_FIELDS))
        return;
    int counted = (int)RIG_GET(status, CAMERA_LINES);
    signal->locked = true;
    signal->is_525 = state & CAMERA_STATE_IS_525;
    signal->interlaced = state & CAMERA_STATE_INTERLACED;
    signal->lines = signal->interlaced ? 2 * counted - 1 : counted - 1;
    signal->clipped = state & CAMERA_STATE_CLIPPED;
    if (state & CAMERA_STATE_BURST)
        signal->burst_hz = state & CAMERA_STATE_BURST_358 ? NTSC_SUBCARRIER_HZ : PAL_SUBCARRIER_HZ;
    if (state & CAMERA_STATE_COLOUR)
        signal->colour = colour_system(state);
}

static bool read_signal(struct scanrig *rig, struct scanrig_signal *signal,
                        struct scanrig_error *error)
{
    struct rig_block status;
    *signal = (struct scanrig_signal){0};
    if (!RIG_READ_STATUS(rig, CAMERA, &status, error))
        return false;
    camera_describe_signal(&status, (int)rig->identity.clock_hz, signal);
    return true;
}

static bool await_signal(struct scanrig *rig, int lines_wait_ms, int lock_wait_ms,
                         struct scanrig_signal *signal, struct scanrig_error *error)
{
    struct rig_wait wait = {.limit_ms = lock_wait_ms};
    do {
        if (!rig_wait_next(rig, &wait, error) || !read_signal(rig, signal, error))
            return false;
    } while (!signal->locked && !wait.expired && (signal->present || wait.rig_ms <= lines_wait_ms));

    wait = (struct rig_wait){.limit_ms = COLOUR_WAIT_MS};
    while (scanrig_has(rig, "colour") && signal->burst_hz > 0 && !signal->colour && !wait.expired)
        if (!rig_wait_next(rig, &wait, error) || !read_signal(rig, signal, error))
            return false;
    return true;
}

bool scanrig_signal(struct scanrig *rig, struct scanrig_signal *signal, struct scanrig_error *error)
{
    return camera_require(rig, error) &&
           await_signal(rig, LINES_WAIT_MS, LOCK_WAIT_MS, signal, error);
}

bool camera_select(struct scanrig *rig, enum scanrig_input input, struct scanrig_error *error)
{
    static const uint8_t codes[] = {[SCANRIG_INPUT_COMPOSITE] = CAMERA_INPUT_COMPOSITE,
                                    [SCANRIG_INPUT_RGB] = CAMERA_INPUT_RGB,
                                    [SCANRIG_INPUT_RGB_SYNC_PIN] = CAMERA_INPUT_RGB_SYNC_PIN};
    uint8_t selected;
    if ((size_t)input >= COUNT_OF(codes))
        return error_set_cause(error, SCANRIG_BAD_ARGUMENT, "there is no input %d", input);
    if (!camera_require(rig, error) ||
        (input != SCANRIG_INPUT_COMPOSITE && !rig_require(rig, "rgb", "RGB input", error)) ||
        !scanrig_read(rig, CAMERA_INPUT, &selected, 1, error))
        return false;
    if (selected == codes[input])
        return true;

    /* The old input's lock takes a few milliseconds to fade. */
    struct rig_wait wait = {.limit_ms = 10};
    bool going = rig_write_byte(rig, CAMERA_INPUT, codes[input], error);
    while (going && !wait.expired)
        going = rig_wait_next(rig, &wait, error);
    return going;
}

bool camera_refuse_signal(const struct scanrig_signal *signal, struct scanrig_error *error)
{
    if (!signal->present) {
        error_set_cause(error, SCANRIG_NO_SIGNAL, "no video signal at the camera input");
        return error_hint(error, "Check the camera's power and cable, and the ADC's wiring. "
                                 "On the virtual rig, give --camera.");
    }
    if (!signal->locked) {
        error_set_cause(error, SCANRIG_NO_SIGNAL,
                        "the video signal has lines but no steady fields");
        return error_hint(error,
                          "The rig takes PAL and NTSC timing, with 240 to 335 lines a field.");
    }
    int field_lines = signal->interlaced ? signal->lines / 2 : signal->lines;
    if (!signal->is_525 && field_lines < PAL_ROWS) {
        error_set_cause(error, SCANRIG_NO_SIGNAL,
                        "PAL is forced, but the signal has only %d lines a field", field_lines);
        return error_hint(error, "Use --standard auto.");
    }
    error_set_cause(error, SCANRIG_NO_SIGNAL, "the video signal is too unsteady for a whole field");
    return error_hint(error,
                      "Check the cable and its 75 ohm termination. 'scanrig info' shows more.");
}

bool camera_await(struct scanrig *rig, enum scanrig_input input, struct scanrig_signal *signal,
                  struct scanrig_error *error)
{
    return camera_select(rig, input, error) &&
           await_signal(rig, CAPTURE_WAIT_MS, CAPTURE_WAIT_MS, signal, error) &&
           (signal->locked || camera_refuse_signal(signal, error));
}

bool camera_explain_failure(struct scanrig *rig, struct scanrig_error *error)
{
    struct scanrig_signal signal;
    return read_signal(rig, &signal, error) && camera_refuse_signal(&signal, error);
}

bool scanrig_camera_get(struct scanrig *rig, struct scanrig_camera *camera,
                        struct scanrig_error *error)
{
    struct rig_block settings;
    if (!camera_require(rig, error) ||
        !scanrig_read(rig, CAMERA_ADDRESS, settings.bytes, CAMERA_SETTINGS_BYTES, error))
        return false;
    *camera = (struct scanrig_camera){
        .standard = MIN(RIG_GET(&settings, CAMERA_STANDARD), SCANRIG_NTSC),
        .brightness = (int8_t)RIG_GET(&settings, CAMERA_BRIGHTNESS),
        .contrast = rig_round(RIG_GET(&settings, CAMERA_CONTRAST) * 100.0 / STANDARD_CONTRAST),
        .saturation =
            rig_round(RIG_GET(&settings, CAMERA_SATURATION) * 100.0 / STANDARD_SATURATION),
        .left = rig_round((int8_t)RIG_GET(&settings, CAMERA_LEFT) * 1e7 / rig->identity.clock_hz),
        .top = (int8_t)(RIG_GET(&settings, CAMERA_TOP) << 2) / 4,
    };
    return true;
}

static bool within(int value, int low, int high)
{
    return value >= low && value <= high;
}

bool camera_make_settings(const struct scanrig_camera *camera, int clock_hz,
                          struct rig_block *settings, struct scanrig_error *error)
{
    if (!within(camera->standard, SCANRIG_AUTO, SCANRIG_NTSC) ||
        !within(camera->brightness, INT8_MIN, INT8_MAX) ||
        !within(camera->contrast, 0, SCANRIG_MOST_PERCENT) ||
        !within(camera->saturation, 0, SCANRIG_MOST_PERCENT) ||
        !within(camera->left, -SCANRIG_MOST_LEFT, SCANRIG_MOST_LEFT) ||
        !within(camera->top, -SCANRIG_MOST_TOP, SCANRIG_MOST_TOP))
        return error_set_cause(error, SCANRIG_BAD_ARGUMENT, "a camera setting is out of range");
    RIG_PUT(settings, CAMERA_STANDARD, camera->standard);
    RIG_PUT(settings, CAMERA_BRIGHTNESS, camera->brightness);
    RIG_PUT(settings, CAMERA_CONTRAST, rig_round(camera->contrast * STANDARD_CONTRAST / 100.0));
    RIG_PUT(settings, CAMERA_SATURATION,
            rig_round(camera->saturation * STANDARD_SATURATION / 100.0));
    RIG_PUT(settings, CAMERA_LEFT, rig_round(camera->left * 1e-7 * clock_hz));
    RIG_PUT(settings, CAMERA_TOP, camera->top);
    return true;
}

bool scanrig_camera_set(struct scanrig *rig, const struct scanrig_camera *camera,
                        struct scanrig_error *error)
{
    struct rig_block settings;
    /* All but the input, which comes first. */
    return camera_make_settings(camera, (int)rig->identity.clock_hz, &settings, error) &&
           camera_require(rig, error) &&
           scanrig_write(rig, CAMERA_STANDARD, RIG_AT(&settings, CAMERA_STANDARD),
                         CAMERA_SETTINGS_BYTES - CAMERA_INPUT_SIZE, error);
}
