/* Measures each line's burst. */
#include "c-model/colour/burst_detector.h"

enum { SECOND_LOOK = 15, VERDICT = 16, IDLE = 17, LINES_IN_A_BAND = 16, SURE = 32, SUREST = 63 };

void burst_detector_init(struct burst_detector *detector)
{
    *detector = (struct burst_detector){.since_gate = IDLE};
}

static void judge(struct burst_detector *detector)
{
    if (detector->confidence >= SURE)
        detector->out.present = true;
    if (detector->confidence == 0)
        detector->out.present = false;
    if (!detector->out.measured)
        return;
    if (detector->confidence == 0 && ++detector->misses % LINES_IN_A_BAND == 0)
        detector->out.band_358 = !detector->out.band_358;
    detector->confidence =
        model_clamp(detector->confidence + (detector->out.found ? 1 : -1), 0, SUREST);
}

void burst_detector_step(struct burst_detector *detector)
{
    judge(detector);
    int since = detector->since_gate, least = detector->in.least;
    detector->out.measured = since == VERDICT;
    if (since == VERDICT)
        detector->out.found = detector->in.locked && (model_size(detector->out.burst_u) > least ||
                                                      model_size(detector->out.burst_v) > least);
    if (detector->in.gate) {
        detector->out.burst_u = detector->in.u;
        detector->out.burst_v = detector->in.v;
    } else if (since == SECOND_LOOK) {
        detector->out.burst_u = model_wrap(detector->out.burst_u + detector->in.u, 11);
        detector->out.burst_v = model_wrap(detector->out.burst_v + detector->in.v, 11);
    }
    detector->since_gate = detector->in.gate ? 1 : model_clamp(since + 1, 0, IDLE);
}
