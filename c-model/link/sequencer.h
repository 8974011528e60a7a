/* Runs the frame whose number is due, and answers any other with the version and that number. */
#ifndef C_MODEL_LINK_SEQUENCER_H
#define C_MODEL_LINK_SEQUENCER_H

#include "c-model/model.h"

struct sequencer {
    struct {
        bool frame_valid, frame_end, command_ready, answer_valid, answer_last, reply_ready;
        uint8_t frame_data, answer_data;
    } in;
    struct {
        bool frame_ready, command_valid, answer_ready, reply_valid, reply_last;
        uint8_t reply_data;
    } out;
    enum { SEQUENCER_IDLE, SEQUENCER_RUNNING, SEQUENCER_SKIPPING, SEQUENCER_DECLINING } doing;
    int due;
    int declined; /* bytes of the declining reply that have gone */
};

void sequencer_settle(struct sequencer *sequencer);
void sequencer_step(struct sequencer *sequencer);

#endif
