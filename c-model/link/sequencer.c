/* Runs each numbered frame once, in order. */
#include "c-model/link/sequencer.h"

void sequencer_settle(struct sequencer *sequencer)
{
    bool running = sequencer->doing == SEQUENCER_RUNNING;
    bool room = !sequencer->out.reply_valid;
    sequencer->out.command_valid = running && sequencer->in.frame_valid;
    sequencer->out.answer_ready = running && room;
    sequencer->out.frame_ready = (sequencer->doing == SEQUENCER_IDLE && room) ||
                                 (running && sequencer->in.command_ready) ||
                                 sequencer->doing == SEQUENCER_SKIPPING;
}

static void reply(struct sequencer *sequencer, uint8_t byte, bool last)
{
    sequencer->out.reply_valid = true;
    sequencer->out.reply_data = byte;
    sequencer->out.reply_last = last;
    if (last)
        sequencer->doing = SEQUENCER_IDLE;
}

static void add_to_reply(struct sequencer *sequencer)
{
    if (sequencer->doing == SEQUENCER_IDLE && sequencer->in.frame_valid) {
        uint8_t number = sequencer->in.frame_data;
        reply(sequencer, number, false);
        sequencer->doing = number == sequencer->due ? SEQUENCER_RUNNING : SEQUENCER_SKIPPING;
    } else if (sequencer->doing == SEQUENCER_RUNNING && sequencer->in.answer_valid) {
        reply(sequencer, sequencer->in.answer_data, sequencer->in.answer_last);
        sequencer->due = (sequencer->due + sequencer->in.answer_last) % LINK_NUMBERS;
    } else if (sequencer->doing == SEQUENCER_DECLINING) {
        const uint8_t bytes[3] = {LINK_VERSION, sequencer->due, LINK_RESULT_NOT_RUN};
        reply(sequencer, bytes[sequencer->declined], sequencer->declined == 2);
        sequencer->declined = (sequencer->declined + 1) % 3;
    }
}

void sequencer_step(struct sequencer *sequencer)
{
    bool skipped = sequencer->doing == SEQUENCER_SKIPPING && sequencer->in.frame_valid &&
                   sequencer->in.frame_end;
    if (sequencer->out.reply_valid)
        sequencer->out.reply_valid = !sequencer->in.reply_ready;
    else
        add_to_reply(sequencer);
    if (skipped)
        sequencer->doing = SEQUENCER_DECLINING;
}
