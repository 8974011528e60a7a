/* Finds fields by their first broad pulse, numbers their lines, and tells the standard. */
#ifndef C_MODEL_CAPTURE_FIELD_DETECTOR_H
#define C_MODEL_CAPTURE_FIELD_DETECTOR_H

#include "c-model/model.h"

struct field_detector {
    struct {
        bool line_locked, new_line, broad, second_half;
        uint8_t standard;
    } in;
    struct {
        bool field_start, whole, locked, interlaced, lower, is_525, in_picture;
        uint16_t line, lines;
    } out;
    bool mid_line, seen_525;
};

void field_detector_init(struct field_detector *detector);
void field_detector_settle(struct field_detector *detector);
void field_detector_step(struct field_detector *detector);

#endif
