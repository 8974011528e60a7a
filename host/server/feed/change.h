/* Whether two pictures show different scenes, or only different noise. */
#ifndef HOST_SERVER_FEED_CHANGE_H
#define HOST_SERVER_FEED_CHANGE_H

#include "host/picture/picture.h"

bool change_is_seen(const struct picture *before, const struct picture *after);

#endif
