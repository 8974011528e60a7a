/* Works out the gain and the black set-up. */
#include "c-model/capture/gain_control.h"

void gain_control_init(struct gain_control *control)
{
    *control = (struct gain_control){.out.settled = true};
    divider_init(&control->divide, 14);
}

void gain_control_step(struct gain_control *control)
{
    int contrast = control->in.contrast, depth = control->in.depth;
    bool setup = control->in.setup;
    divider_run(&control->divide, control->in.field_start,
                contrast + (setup ? contrast / 128 + 1 : 0), depth);
    control->out.gain = control->divide.out.fraction;
    control->out.settled = control->divide.out.done;
    if (control->in.field_start)
        control->out.pedestal = setup ? depth * 3 / 16 / 8 : 0; /* 7.5 IRE of 40, as 16ths */
}
