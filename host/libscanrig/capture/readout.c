/* Reading the front buffer's picture over the link.
 *
 * The code's length is not known until it has been decoded. Asking for too little costs a round
 * trip, and too much costs its own time, so the last picture's length is the guide. */
#include "host/libscanrig/capture/readout.h"

#include <stdlib.h>

#include "host/libscanrig/capture/pixel_code.h"

enum { MARGIN_SHARE = 128, LEAST_MARGIN = 32 };

struct reading {
    struct scanrig *rig;
    struct pixel_code code;
    uint8_t *bytes;
    size_t taken; /* of this transfer's bytes */
};

/* Decoding keeps up with the link, so that the next picture need not wait for it. */
static void decode_so_far(void *context, size_t done, size_t total)
{
    struct reading *reading = context;
    const struct scanrig_options *options = &reading->rig->options;
    size_t before = reading->code.done;
    (void)total;
    pixel_code_take(&reading->code, reading->bytes + reading->taken, done - reading->taken);
    reading->taken = done;
    if (options->progress && reading->code.done > before)
        options->progress(options->context, reading->code.done, reading->code.count);
}

/* Stops early where plain bytes would be fewer, and at a lost reply, which cannot be repeated. */
static bool read_coded(struct reading *reading, size_t expected, struct scanrig_error *error)
{
    const struct pixel_code *code = &reading->code;
    while (expected + expected / MARGIN_SHARE + LEAST_MARGIN < code->count - code->done) {
        struct channel_transfer read = {
            .op = LINK_OP_READ,
            .address = CODER_ADDRESS,
            .size = expected + expected / MARGIN_SHARE + LEAST_MARGIN,
            .into = reading->bytes,
            .is_stream = true,
            .progress = decode_so_far,
            .context = reading,
        };
        reading->taken = 0;
        if (!channel_run(&reading->rig->channel, &read, error))
            return false;
        if (read.done < read.size)
            break;
        expected = (uint64_t)code->used * (code->count - code->done) / code->done;
    }
    return true;
}

bool readout_picture(struct scanrig *rig, const struct plan *plan, size_t offset, uint8_t *stored,
                     size_t *coded_size, struct scanrig_error *error)
{
    size_t size = plan_bytes(plan);
    if (plan->pixels != SCANRIG_GREY || !scanrig_has(rig, "coder"))
        return scanrig_store_read(rig, offset, stored, size, error);

    struct reading reading = {.rig = rig,
                              .code = {.pixels = stored, .width = plan->width, .count = size},
                              .bytes = malloc(size)};
    bool read = reading.bytes ? read_coded(&reading, *coded_size ? *coded_size : size / 4, error)
                              : error_no_memory(error);
    free(reading.bytes);
    size_t done = reading.code.done;
    if (!read || !scanrig_store_read(rig, offset + done, stored + done, size - done, error))
        return false;
    *coded_size = done == size ? reading.code.used : pixel_code_size(stored, plan->width, size);
    return true;
}
