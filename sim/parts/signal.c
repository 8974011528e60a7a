/* A looped video signal, read at any instant. */
#include "sim/parts/signal.h"

#include <math.h>
#include <stdlib.h>

#include "host/base/bytes.h"
#include "host/base/file.h"

enum { LARGEST_FILE = 1 << 30 }; /* 20 s at the usual rate */

static double sinc(double x)
{
    return x == 0 ? 1 : sin(M_PI * x) / (M_PI * x);
}

/* Lanczos, scaled to volts. */
static void make_kernel(struct signal *signal)
{
    const double reach = SIGNAL_TAPS / 2.0;
    for (int phase = 0; phase < SIGNAL_PHASES; phase++) {
        double weights[SIGNAL_TAPS], total = 0;
        for (int tap = 0; tap < SIGNAL_TAPS; tap++) {
            double distance = tap - (reach - 1) - (double)phase / SIGNAL_PHASES;
            total += weights[tap] = sinc(distance) * sinc(distance / reach);
        }
        for (int tap = 0; tap < SIGNAL_TAPS; tap++)
            signal->kernel[phase][tap] = (float)(weights[tap] / total / SIGNAL_VOLT);
    }
}

bool signal_init(struct signal *signal, int16_t *samples, size_t count, double step,
                 struct scanrig_error *error)
{
    int16_t *padded = realloc(samples, (count + SIGNAL_TAPS) * sizeof *samples);
    if (!padded) {
        free(samples);
        return error_no_memory(error);
    }
    *signal = (struct signal){padded, count, .step = (uint64_t)llround(ldexp(step, 32))};
    for (size_t i = 0; i < SIGNAL_TAPS; i++)
        padded[count + i] = padded[i % count];
    make_kernel(signal);
    return true;
}

bool signal_load(struct signal *signal, const char *path, double step, struct scanrig_error *error)
{
    struct file_content file;
    if (!file_load(path, LARGEST_FILE, &file, error))
        return false;
    size_t count = file.size / 2;
    if (count == 0) {
        free(file.data);
        error_set(error, "%s: has no samples", path);
        return error_hint(error, "A camera file is signed 16-bit little-endian samples.");
    }
    int16_t *samples = (int16_t *)file.data;
    for (size_t i = 0; i < count; i++)
        samples[i] = (int16_t)bytes_get_le(file.data + 2 * i, 2);
    return signal_init(signal, samples, count, step, error);
}

void signal_destroy(struct signal *signal)
{
    free(signal->samples);
    signal->samples = NULL;
}

float signal_next(struct signal *signal)
{
    const int16_t *samples = signal->samples + (signal->place >> 32);
    const float *weights = signal->kernel[(signal->place & UINT32_MAX) * SIGNAL_PHASES >> 32];
    float volts = 0;
    for (int tap = 0; tap < SIGNAL_TAPS; tap++)
        volts += (float)samples[tap] * weights[tap];
    signal->place += signal->step;
    if (signal->place >> 32 >= signal->count)
        signal->place %= signal->count << 32;
    return volts;
}

uint8_t signal_to_code(float volts)
{
    float code = (volts + 0.75F) * 128 + 0.5F;
    return (uint8_t)CLAMP(code, 0, 255);
}
