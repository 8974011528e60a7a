/* A recorder behind the TV output's DAC. It keeps whole frames from after the command has ended, so
 * that the file loops as a camera file with no seam. It finds them by the sync pulses alone. */
#include <math.h>
#include <stdlib.h>

#include "host/base/bytes.h"
#include "host/base/file.h"
#include "sim/part.h"
#include "sim/parts/signal.h"

enum { BLANKING_CODE = 75, SLICE_CODE = 38, LONGEST_S = 10 };

#define VOLTS_PER_CODE 0.004

struct recorder {
    struct part part;
    const uint8_t *pins, *clock;
    double clock_hz;
    bool recording, clock_was_high, in_broad;
    uint8_t code, *codes;
    size_t count, room;
    size_t fell, line_fell; /* where the last pulse began, and the last line pulse */
    size_t first, end;      /* the starts of the first frame and of the latest; 0 until seen */
};

/* A frame starts with a first broad pulse that lies a whole number of lines after a line pulse. */
static void note_pulse(struct recorder *recorder)
{
    double width_us = (double)(recorder->count - recorder->fell) * 1e6 / recorder->clock_hz;
    double lines = (double)(recorder->fell - recorder->line_fell) / recorder->clock_hz / 63.8e-6;
    bool broad = width_us > 10;
    if (broad && !recorder->in_broad && recorder->line_fell && fabs(lines - round(lines)) < 0.25) {
        recorder->end = recorder->fell;
        if (!recorder->first)
            recorder->first = recorder->fell;
    }
    if (!broad && width_us > 3.5)
        recorder->line_fell = recorder->fell;
    recorder->in_broad = broad;
}

static void rise(struct part *part)
{
    struct recorder *recorder = (struct recorder *)part;
    recorder->clock_was_high = *recorder->clock;
}

/* The DAC takes its code as its clock rises, which is half a clock after the code has changed. */
static void fall(struct part *part)
{
    struct recorder *recorder = (struct recorder *)part;
    bool was_low = recorder->code < SLICE_CODE;
    if (*recorder->clock && !recorder->clock_was_high)
        recorder->code = *recorder->pins;
    if (!recorder->recording || recorder->count == recorder->room)
        return;
    if (recorder->code < SLICE_CODE && !was_low)
        recorder->fell = recorder->count;
    if (recorder->code >= SLICE_CODE && was_low && recorder->fell)
        note_pulse(recorder);
    recorder->codes[recorder->count++] = recorder->code;
}

static void command_ended(struct part *part)
{
    ((struct recorder *)part)->recording = true;
}

static bool is_done(struct part *part)
{
    const struct recorder *recorder = (struct recorder *)part;
    return recorder->end != recorder->first;
}

/* The DAC's output slews from code to code. */
static bool finish(struct part *part, struct scanrig_error *error)
{
    const struct recorder *recorder = (struct recorder *)part;
    struct file_output output;
    if (!is_done(part))
        return error_set(error, "the TV output has no whole frame of sync pulses");
    if (!file_output_open(&output, options_text("composite"), error))
        return false;
    double clocks = (double)(recorder->end - recorder->first);
    long count = lround(clocks * SIGNAL_USUAL_RATE / recorder->clock_hz);
    for (long i = 0; i < count; i++) {
        double place = (double)i * clocks / (double)count, whole = floor(place);
        const uint8_t *codes = recorder->codes + recorder->first + (size_t)whole;
        double code = codes[0] + (codes[1] - codes[0]) * (place - whole);
        long sample = lround((code - BLANKING_CODE) * VOLTS_PER_CODE * SIGNAL_VOLT);
        putc_unlocked((uint8_t)sample, output.stream);
        putc_unlocked((uint8_t)(sample >> 8), output.stream);
    }
    return file_output_commit(&output, error);
}

static void destroy(struct part *part)
{
    free(((struct recorder *)part)->codes);
    free(part);
}

static bool attach(const struct part_socket *socket, struct part **part,
                   struct scanrig_error *error)
{
    if (!options_text("composite"))
        return true;
    if (!part_require_pin(socket, "dac", "composite", error))
        return false;
    struct recorder *recorder = malloc(sizeof *recorder);
    if (!recorder)
        return error_no_memory(error);
    *recorder = (struct recorder){
        .part = {.rise = rise,
                 .fall = fall,
                 .command_ended = command_ended,
                 .is_done = is_done,
                 .finish = finish,
                 .destroy = destroy},
        .pins = part_pin(socket, "dac"),
        .clock = part_pin(socket, "dac_clock"),
        .clock_hz = socket->clock_hz,
        .room = (size_t)(LONGEST_S * socket->clock_hz),
    };
    *part = &recorder->part;
    recorder->codes = malloc(recorder->room);
    return recorder->codes || error_no_memory(error);
}

static struct options_entry options[] = {
    {"composite", "OUT.s16", "record whole TV frames from after COMMAND, up to 10 s", NULL},
    {0},
};

const struct part_type composite_recorder_part = {options, attach};
