/* Reading the front buffer's picture over the link, through the rig's coder if that is faster. */
#ifndef HOST_LIBSCANRIG_CAPTURE_READOUT_H
#define HOST_LIBSCANRIG_CAPTURE_READOUT_H

#include "host/libscanrig/capture/plan.h"

/* `offset` is the buffer's place in the store, and the picture must not have been read since it was
 * taken. `*coded_size` carries one picture's size in the code to the next, and starts at 0. */
bool readout_picture(struct scanrig *rig, const struct plan *plan, size_t offset, uint8_t *stored,
                     size_t *coded_size, struct scanrig_error *error);

#endif
