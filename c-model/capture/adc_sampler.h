/* Takes the ADC's codes, and sums eight of them for the sync separator. */
#ifndef C_MODEL_CAPTURE_ADC_SAMPLER_H
#define C_MODEL_CAPTURE_ADC_SAMPLER_H

#include "c-model/filter/moving_sum.h"

struct adc_sampler {
    struct {
        uint8_t code;
        bool sync_pin_n, use_pin, field_start;
    } in;
    struct {
        uint8_t sample;
        uint16_t smooth;
        bool clipped;
        bool field_seen;
    } out;
    struct moving_sum smoother;
    unsigned pin_history; /* the newest in bit 0 */
    bool touched, touched_known;
};

void adc_sampler_init(struct adc_sampler *sampler);
void adc_sampler_step(struct adc_sampler *sampler);

#endif
