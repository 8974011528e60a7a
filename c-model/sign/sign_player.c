/* The walk through a playlist. */
#include "c-model/sign/sign_player.h"

static int64_t beats_done(const struct sign_player *player)
{
    return player->frames / (player->step[STEP_BEAT_FRAMES] + 1);
}

static void pose(struct sign_player *player)
{
    const uint16_t *step = player->step;
    uint64_t moved = beats_done(player) * (int16_t)step[STEP_CHANGE];
    uint16_t value = step[STEP_FROM] + moved / STEP_ONE;
    player->out.items = step[STEP_LIST] & SIGN_WORD_MASK;
    player->out.motion = step[STEP_STYLE] >> STEP_MOTION_SHIFT & 7;
    player->out.left = player->out.motion == SIGN_MOTION_ACROSS ? value : step[STEP_REST];
    player->out.top = player->out.motion == SIGN_MOTION_DOWN ? value : 0;
    player->out.level = value;
}

void sign_player_settle(struct sign_player *player)
{
    int state = player->state;
    player->out.playing = state != PLAYER_STOPPED;
    player->out.memory_valid = state == PLAYER_FOLLOW || state == PLAYER_LOAD;
    player->out.paint_start = state == PLAYER_PAINT;
    player->out.paint_cancel = state == PLAYER_STOPPED || state == PLAYER_REWIND;
    player->out.posed = state == PLAYER_PAINT || state == PLAYER_SHOW;
    player->out.swap_frames = state == PLAYER_SHOW && !player->in.paint_busy &&
                              (player->in.frame_end || !player->out.showing);
}

static void take_word(struct sign_player *player, uint16_t word)
{
    if (player->state == PLAYER_FOLLOW) {
        player->out.memory_word = word & SIGN_WORD_MASK;
        player->loaded = 0;
        player->state = PLAYER_LOAD;
        return;
    }
    if (player->loaded == STEP_LIST && word & STEP_NEW_MESSAGE)
        player->out.age = 0;
    player->step[player->loaded++] = word;
    player->out.memory_word++;
    if (player->loaded == STEP_NEXT)
        player->state = PLAYER_CHECK;
}

static void begin_step(struct sign_player *player)
{
    int bar = player->in.time_known ? STEP_NEEDS_NO_TIME : STEP_NEEDS_TIME;
    player->state = player->step[STEP_STYLE] & bar ? PLAYER_FOLLOW : PLAYER_PAINT;
    player->frames = 0;
    pose(player);
}

static void count_frame(struct sign_player *player)
{
    bool last_age = player->out.age == player->step[STEP_STYLE] % STEP_MOST_AGES;
    player->out.age = last_age ? 0 : player->out.age + 1;
    player->out.showing = true;
    player->frames++;
    player->state = beats_done(player) > player->step[STEP_BEATS] ? PLAYER_FOLLOW : PLAYER_PAINT;
    pose(player);
}

void sign_player_step(struct sign_player *player)
{
    sign_player_settle(player);
    if (player->state == PLAYER_REWIND) {
        player->out.memory_word = 0;
        player->state = PLAYER_FOLLOW;
    } else if (player->out.memory_valid && player->in.memory_ready) {
        take_word(player, player->in.memory_rdata);
    } else if (player->state == PLAYER_CHECK) {
        begin_step(player);
    } else if (player->state == PLAYER_PAINT) {
        player->state = PLAYER_SHOW;
    } else if (player->out.swap_frames) {
        count_frame(player);
    }

    if (player->in.play || (player->in.rescan && player->out.playing))
        player->state = PLAYER_REWIND;
    if (player->in.stop)
        player->state = PLAYER_STOPPED;
    if (player->in.rescan || player->in.stop)
        player->out.showing = false;
}
