/* A queue that shows a frame only once its CRC has passed, and then without the CRC. */
#ifndef C_MODEL_LINK_FRAME_BUFFER_H
#define C_MODEL_LINK_FRAME_BUFFER_H

#include "c-model/model.h"

struct frame_buffer {
    struct {
        bool in_valid, in_end, out_ready;
        uint8_t in_data;
    } in;
    struct {
        bool out_valid, out_end, dropped;
        uint8_t out_data;
        bool has_byte;
    } out;
    int16_t queue[LINK_BUFFER_BYTES]; /* bytes, and -1 for an end mark */
    uint32_t taken, shown;            /* entries since reset: read out, and free to be read */
    int length;                       /* of the frame that is arriving, as far as it fitted */
    int accepted;                     /* entries that join `shown` in the next clock */
    bool started, overflowed;
    uint32_t remainder;
};

void frame_buffer_init(struct frame_buffer *buffer);
void frame_buffer_step(struct frame_buffer *buffer);

#endif
