/* A playlist made ready for one panel: the bytes that the sign plays. Needs no rig. */
#ifndef HOST_SIGN_PROGRAM_PROGRAM_H
#define HOST_SIGN_PROGRAM_PROGRAM_H

#include "host/libscanrig/scanrig_sign.h"
#include "host/screen/screen.h"
#include "host/sign/playlist/playlist.h"

struct sign_program {
    uint8_t *data; /* for scanrig_sign_play() */
    size_t size;
    int width, height;
    int64_t frames; /* in one round, 60 a second */
    bool shows_time;
};

/* The panel has been settled. If the playlist is too large, the error says by how much. */
bool sign_program_of_playlist(const struct sign_playlist *playlist,
                              const struct scanrig_panel *panel, struct sign_program *program,
                              struct scanrig_error *error);
/* One still picture, of any size and with any channels. */
bool sign_program_of_picture(const struct picture *picture, enum screen_fit fit,
                             const struct scanrig_panel *panel, struct sign_program *program,
                             struct scanrig_error *error);

/* Harmless after a failure. */
void sign_program_destroy(struct sign_program *program);

#endif
