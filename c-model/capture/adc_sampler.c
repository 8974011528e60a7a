/* Takes the ADC's codes. */
#include "c-model/capture/adc_sampler.h"

enum { PIN_DELAY = 4, STANDARD_BLANKING = 96, STANDARD_TIP = 58 };

void adc_sampler_init(struct adc_sampler *sampler)
{
    *sampler = (struct adc_sampler){0};
    moving_sum_init(&sampler->smoother, 8);
}

void adc_sampler_step(struct adc_sampler *sampler)
{
    int sample = sampler->out.sample;
    int from_pin = sampler->pin_history >> (PIN_DELAY - 1) & 1 ? STANDARD_BLANKING : STANDARD_TIP;
    moving_sum_push(&sampler->smoother, sampler->in.use_pin ? from_pin : sample);
    sampler->out.smooth = sampler->smoother.out.sum;
    sampler->out.sample = sampler->in.code;
    sampler->pin_history = sampler->pin_history << 1 | sampler->in.sync_pin_n;

    if (sampler->in.field_start) {
        sampler->out.clipped = sampler->touched;
        sampler->out.field_seen = sampler->touched_known;
        sampler->touched = false;
        sampler->touched_known = true;
    } else if (sample == 0 || sample == 255) {
        sampler->touched = true;
    }
}
