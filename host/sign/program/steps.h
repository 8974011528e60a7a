/* From a message's effects to the steps that the player takes. */
#ifndef HOST_SIGN_PROGRAM_STEPS_H
#define HOST_SIGN_PROGRAM_STEPS_H

#include "host/sign/program/sprites.h"

struct sign_steps {
    struct sign_pool pool; /* STEP_WORDS each, not yet linked */
    int width, height;     /* of the panel */
    int64_t frames;        /* that they take in all */
};

void sign_steps_add(struct sign_steps *steps, const struct sign_style *style,
                    const struct sign_scene *scene, const struct sign_list *list);

/* Shows an empty list while the time is not known, for when every message would be left out. */
void sign_steps_add_stopgap(struct sign_steps *steps, const struct sign_list *empty);

/* Appends the steps to the playlist's words as a ring, and points word 0 at the first. */
void sign_steps_link(const struct sign_steps *steps, struct sign_pool *pool);

#endif
