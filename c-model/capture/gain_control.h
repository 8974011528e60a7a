/* Works out the gain and the black set-up from the sync pulse's depth, once a field. */
#ifndef C_MODEL_CAPTURE_GAIN_CONTROL_H
#define C_MODEL_CAPTURE_GAIN_CONTROL_H

#include "c-model/filter/divider.h"

struct gain_control {
    struct {
        bool field_start, setup;
        uint16_t depth, contrast;
    } in;
    struct {
        uint16_t gain, pedestal;
        bool settled;
    } out;
    struct divider divide;
};

void gain_control_init(struct gain_control *control);
void gain_control_step(struct gain_control *control);

#endif
