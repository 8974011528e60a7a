/* Decides which fields are written. */
#include "c-model/capture/buffer_control.h"

void buffer_control_settle(struct buffer_control *control)
{
    control->out.back = control->in.two && !control->out.front;
}

/* Returns whether a picture has just become complete. */
static bool change_field(struct buffer_control *control)
{
    bool wrote = control->out.writing && control->in.whole && control->in.rows_done;
    bool finished = wrote && (!control->in.weave || control->on_lower);
    bool buffer_free =
        !control->out.complete && !finished && !(control->in.reading >> control->out.back & 1);

    control->on_lower = wrote && !finished && control->in.lower;
    control->out.writing = control->on_lower || (control->in.running && control->in.locked &&
                                                 !control->in.lower && buffer_free);
    return finished;
}

void buffer_control_step(struct buffer_control *control)
{
    bool taken = control->out.complete && (control->in.take || control->in.live);
    bool finished = control->in.field_start && change_field(control);
    control->out.begin_field = control->in.field_start && control->out.writing;
    control->out.complete = finished || (control->out.complete && !taken);
    if (taken || !control->in.two)
        control->out.front = control->out.back;
    if (control->in.restart)
        control->out.writing = control->out.complete = false;
}
