/* The rig as an oscilloscope: an ADC's own codes, what they show, a plot and a recording. */
#ifndef HOST_SCOPE_SCOPE_H
#define HOST_SCOPE_SCOPE_H

#include "host/decoder/adc.h"
#include "host/picture/picture.h"
#include "host/scope/frame.h"
#include "host/scope/wires.h"

/* ---- A trace (trace.c) */

enum { SCOPE_USUAL_LINE = 150, SCOPE_MOST_LINE = 671 };

struct scope_trace {
    enum scanrig_adc adc;
    struct frame_ruler ruler;
    uint8_t codes[LEVELS_CODES];
    int line;   /* the number of the line at `origin`; 0 if the rig was not locked */
    int origin; /* that line's sync edge, or else the first one found, or else any sample */
    struct levels levels;
    struct wires wires;
};

/* It needs no signal. With a lock it starts just before `line`, and otherwise at once. */
bool scope_take(struct scanrig *rig, enum scanrig_adc adc, int line, struct scope_trace *trace,
                struct scanrig_error *error);

/* ---- Its plot (plot.c) */

bool scope_plot(const struct scope_trace *trace, struct picture *plot, struct scanrig_error *error);

/* ---- A recording (record.c), at ADC_USUAL_RATE, as `scanrig-sim --camera` plays it */

struct scope_recording {
    uint8_t *data; /* the caller frees it */
    size_t size;
    bool is_frame; /* a whole one, which loops. Without a lock it is what the store holds at once */
    int lowered;   /* the codes by which it was moved down, to fit the file's range */
};

bool scope_record(struct scanrig *rig, enum scanrig_adc adc, struct scope_recording *recording,
                  struct scanrig_error *error);

#endif
