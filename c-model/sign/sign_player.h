/* Walks the ring of steps in a playlist, and asks the painter for one frame each refresh. */
#ifndef C_MODEL_SIGN_SIGN_PLAYER_H
#define C_MODEL_SIGN_SIGN_PLAYER_H

#include "c-model/sign/sign_format.h"

struct sign_player {
    struct {
        bool play, rescan, stop, time_known, memory_ready, paint_busy, frame_end;
        uint16_t memory_rdata;
    } in;
    struct {
        bool playing, memory_valid, paint_start, paint_cancel, swap_frames, showing;
        uint16_t memory_word, items, age;
        int16_t left;
        int8_t top;
        uint8_t motion, level;
        bool posed; /* the painter's inputs mean something */
    } out;
    enum {
        PLAYER_STOPPED,
        PLAYER_REWIND,
        PLAYER_FOLLOW,
        PLAYER_LOAD,
        PLAYER_CHECK,
        PLAYER_PAINT,
        PLAYER_SHOW,
    } state;
    uint16_t step[STEP_WORDS];
    int loaded;     /* words of the step */
    int64_t frames; /* shown so far in this step */
};

void sign_player_settle(struct sign_player *player);
void sign_player_step(struct sign_player *player);

#endif
