/* Reading a signal of any length in a fixed amount of memory. */
#include "host/decoder/source.h"

#include <endian.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "host/base/bytes.h"

enum { CHUNK = 32768 }; /* samples; they stay in the cache until they are converted */
enum { POLL_MS = 100 };

bool source_init(struct source *source, const char *path, double sample_hz, int clock_hz,
                 struct scanrig_error *error)
{
    bool piped = strcmp(path, "-") == 0;
    *source = (struct source){.descriptor = piped ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)
                                                  : open(path, O_RDONLY | O_CLOEXEC),
                              .name = piped ? "standard input" : path,
                              .most_kept = (size_t)(sample_hz / 2),
                              .is_whole = true};
    if (source->descriptor < 0)
        return error_from_errno(error, source->name);
    adc_init(&source->adc, sample_hz / clock_hz);
    source->samples = malloc((source->most_kept + CHUNK + ADC_TAPS) * sizeof *source->samples);
    return source->samples || error_no_memory(error);
}

void source_destroy(struct source *source)
{
    if (source->descriptor >= 0)
        close(source->descriptor);
    free(source->samples);
}

static void drop_used(struct source *source)
{
    size_t used = MIN(source->adc.place >> 32, source->count);
    source->count -= used;
    memmove(source->samples, source->samples + used, source->count * sizeof *source->samples);
    source->adc.place -= (uint64_t)used << 32;
    source->is_whole = false;
}

/* Fewer than a chunk only at the end. A pipe may be silent for as long as it likes. */
static bool read_samples(struct source *source, int16_t *samples, size_t *count,
                         struct scanrig_error *error)
{
    size_t filled = 0, size = CHUNK * sizeof *samples;
    while (filled < size && !source->has_ended) {
        if (source->interrupt && *source->interrupt)
            return error_interrupted(error);
        if (poll(&(struct pollfd){source->descriptor, POLLIN, 0}, 1, POLL_MS) <= 0)
            continue;
        ssize_t got = read(source->descriptor, (char *)samples + filled, size - filled);
        if (got < 0 && errno != EINTR && errno != EAGAIN)
            return error_from_errno(error, source->name);
        source->has_ended = got == 0;
        filled += MAX(got, 0);
    }
    *count = filled / sizeof *samples;
    for (size_t i = 0; i < *count; i++)
        samples[i] = (int16_t)le16toh(samples[i]);
    return true;
}

static bool read_chunk(struct source *source, struct scanrig_error *error)
{
    if (!source->is_whole || source->count > source->most_kept)
        drop_used(source);
    size_t count;
    if (!read_samples(source, source->samples + source->count, &count, error))
        return false;
    source->count += count;
    if (source->count > 0 || !source->is_whole)
        return true;
    error_set(error, "%s: has no samples", source->name);
    return error_hint(error, ADC_FILE_HINT);
}

bool source_read(struct source *source, uint8_t *codes, size_t wanted, size_t *made,
                 struct scanrig_error *error)
{
    *made = 0;
    while (!source->is_repeating) {
        *made += adc_convert(&source->adc, source->samples, source->count, codes + *made,
                             wanted - *made);
        if (*made == wanted || (source->has_ended && !source->is_whole))
            return true;
        source->is_repeating = source->has_ended;
        if (!source->is_repeating && !read_chunk(source, error))
            return false;
    }
    adc_convert_loop(&source->adc, source->samples, source->count, codes + *made, wanted - *made);
    *made = wanted;
    return true;
}
