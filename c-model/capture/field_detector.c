/* Finds fields. */
#include "c-model/capture/field_detector.h"

#include <stdlib.h>

enum { SAME_INTERVAL = 16, SHORTEST = 240, BETWEEN_STANDARDS = 288, LONGEST = 336, LOST = 511 };

void field_detector_init(struct field_detector *detector)
{
    *detector = (struct field_detector){.out.line = LOST};
}

void field_detector_settle(struct field_detector *detector)
{
    int standard = detector->in.standard, line = detector->out.line;
    detector->out.lower = detector->mid_line && detector->out.interlaced;
    detector->out.is_525 =
        standard == CAMERA_STANDARD_AUTO ? detector->seen_525 : standard == CAMERA_STANDARD_NTSC;
    detector->out.in_picture = !detector->out.locked || (line >= 24 && line < 256);
}

/* A field that starts in mid-line counts from 0, and the other from 1. Both then end on
 * one number. */
static void start_field(struct field_detector *detector)
{
    int lines = detector->out.line;
    bool plausible = lines >= SHORTEST && lines < LONGEST, mid_line = detector->in.second_half;
    detector->out.whole =
        detector->out.locked && plausible && abs(lines - detector->out.lines) <= 1;
    detector->out.locked = plausible;
    detector->out.interlaced = mid_line != detector->mid_line;
    detector->out.lines = lines;
    detector->out.line = mid_line ? 0 : 1;
    detector->mid_line = mid_line;
    if (plausible)
        detector->seen_525 = lines < BETWEEN_STANDARDS;
}

void field_detector_step(struct field_detector *detector)
{
    int line = detector->out.line, earliest = detector->out.locked ? SHORTEST : SAME_INTERVAL;
    detector->out.field_start = detector->in.line_locked && detector->in.broad && line >= earliest;
    if (!detector->in.line_locked) {
        detector->out.line = LOST;
        detector->out.locked = false;
    } else if (detector->out.field_start) {
        start_field(detector);
    } else {
        detector->out.line += detector->in.new_line && line != LOST;
        detector->out.locked &= line != LONGEST;
    }
}
