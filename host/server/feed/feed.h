/* The latest picture, for any number of viewers. Each form of it is encoded once, and a viewer
 * that comes late gets the newest: nothing queues. */
#ifndef HOST_SERVER_FEED_FEED_H
#define HOST_SERVER_FEED_FEED_H

#include <pthread.h>
#include <stdatomic.h>

#include "host/base/file.h"
#include "host/picture/picture.h"

enum shot_kind { SHOT_CAMERA, SHOT_NO_SIGNAL, SHOT_NO_RIG, SHOT_PAUSED, SHOT_FAULT, SHOT_KINDS };
enum shot_form { SHOT_JPEG, SHOT_PNG, SHOT_LINE_JPEG, SHOT_FORMS };

extern const char *const shot_kind_names[SHOT_KINDS];

struct shot {
    struct picture picture;
    enum shot_kind kind;
    double aspect;  /* width over height, as it should be shown */
    int64_t number; /* from 1 */
    int64_t scene;  /* stays the same while pictures differ only by noise */

    atomic_int holders;
    pthread_mutex_t lock;
    struct file_content forms[SHOT_FORMS];
};

/* Takes over the picture, even if it fails. */
struct shot *shot_create(struct picture *picture, enum shot_kind kind, double aspect);
/* `shot` may be null. */
void shot_release(struct shot *shot);
/* Good while the shot is held. `line_bytes` is the room for a SHOT_LINE_JPEG. */
const struct file_content *shot_encode(struct shot *shot, enum shot_form form, size_t line_bytes,
                                       struct scanrig_error *error);

struct feed {
    pthread_mutex_t lock;
    pthread_cond_t change;
    struct shot *latest, *scene_start;
    atomic_int watchers; /* the camera runs while there are any */
    atomic_llong count;  /* of the shots so far */
    atomic_bool is_closed;
};

void feed_init(struct feed *feed);
/* Ends every wait, now and later. */
void feed_close(struct feed *feed);
void feed_destroy(struct feed *feed);

/* Takes over the shot, which may be null. For one thread only. */
void feed_publish(struct feed *feed, struct shot *shot);
/* The newest shot with a number above `after`, to be released; null if none comes in time. */
struct shot *feed_next(struct feed *feed, int64_t after, int wait_ms);

#endif
