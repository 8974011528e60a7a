/* The one rig, shared between threads. A request takes it and gives it back. In between, the
 * station's own thread captures for the feed, keeps the description fresh, and reconnects. */
#ifndef HOST_SERVER_STATION_STATION_H
#define HOST_SERVER_STATION_STATION_H

#include <jansson.h>

#include "host/libscanrig/scanrig_capture.h"
#include "host/server/feed/feed.h"
#include "host/server/journal.h"

/* The camera and the monitor share the frame store, so any use but the first pauses the feed. */
enum monitor_use { MONITOR_CAMERA, MONITOR_PICTURE, MONITOR_PATTERN, MONITOR_SLIDESHOW };

struct station {
    const char *device;
    struct feed *feed;
    struct journal *journal;
    volatile sig_atomic_t is_stopping;
    _Atomic enum monitor_use use;
    pthread_t thread;
    bool has_thread;

    /* For whoever has taken the rig */
    struct scanrig *rig;
    struct scanrig_capture *capture;
    struct scanrig_capture_options format; /* of the feed */
    int64_t turns, connections;            /* how often it was taken, and opened */

    pthread_mutex_t lock; /* for the rest */
    pthread_cond_t change;
    bool is_taken;
    int waiting;
    json_t *description;          /* null while there is no rig */
    struct scanrig_error trouble; /* why not */
};

/* The rig counts as taken until station_start() is done with it. */
void station_init(struct station *station, const char *device, struct feed *feed,
                  struct journal *journal);
/* Tries the rig once, and starts the thread (keeper.c). It is no failure if there is no rig yet. */
bool station_start(struct station *station, struct scanrig_error *error);
/* Makes every use of the rig fail soon. */
void station_stop(struct station *station);
void station_destroy(struct station *station);

/* Null if there is no rig, or if it stays busy for a minute. */
struct scanrig *station_take(struct station *station, struct scanrig_error *error);
/* For the station's thread: false if a request has the rig or wants it. There may be no rig. */
bool station_take_if_idle(struct station *station, int wait_ms);
/* `failure` is what went wrong meanwhile, or null. A lost link closes the rig. */
void station_give(struct station *station, const struct scanrig_error *failure);

/* These three are for whoever has taken the rig. */
bool station_end_capture(struct station *station, struct scanrig_error *error);
/* Sets these members of the description. Frees `members`. */
void station_note(struct station *station, json_t *members);
/* Reads the signal and the settings again (keeper.c). */
bool station_refresh(struct station *station, struct scanrig_error *error);

/* {"rig": ..., "trouble": ..., "monitor": ...}, with no wait for the rig. */
json_t *station_describe(struct station *station);
/* Only the rig's "camera" or "sign". Null if there is no rig, or if it has no such part. */
json_t *station_describe_part(struct station *station, const char *key,
                              struct scanrig_error *error);

#endif
