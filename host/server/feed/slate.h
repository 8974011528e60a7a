/* The pictures that stand in for the camera's: "No signal" and its kin. */
#ifndef HOST_SERVER_FEED_SLATE_H
#define HOST_SERVER_FEED_SLATE_H

#include "host/server/feed/feed.h"

/* Zero it first. */
struct slates {
    struct picture words[SHOT_KINDS];
};

void slates_destroy(struct slates *slates);

/* Of the size and channels of `like`, whose pixels are not used. Null if memory is short. */
struct shot *slates_draw(struct slates *slates, enum shot_kind kind, const struct picture *like);

#endif
