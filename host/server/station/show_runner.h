/* The server's slideshow, in a thread that lets go of the rig between pictures. */
#ifndef HOST_SERVER_STATION_SHOW_RUNNER_H
#define HOST_SERVER_STATION_SHOW_RUNNER_H

#include "host/server/station/station.h"
#include "host/viewer/slideshow.h"

struct show_plan {
    char folder[FAT_PATH_SIZE]; /* on the card */
    struct viewer_wishes wishes;
    double delay;
    bool loops;
};

enum show_button { SHOW_PREVIOUS, SHOW_PAUSE, SHOW_NEXT };

/* In the order of the enum, ending with a null pointer. */
extern const char *const show_button_names[];

struct show_runner {
    struct station *station;
    atomic_int steps, pauses; /* asked for, and not yet done */

    pthread_mutex_t lock; /* for starting and stopping */
    pthread_t thread;
    bool has_thread;
    atomic_bool must_stop;
    struct show_plan plan;
    struct shelf shelf;
    bool has_rig;
};

void show_runner_init(struct show_runner *runner, struct station *station);
void show_runner_destroy(struct show_runner *runner);

/* Call these without the rig. A show also ends when the monitor is put to another use. */
bool show_runner_start(struct show_runner *runner, const struct show_plan *plan,
                       struct scanrig_error *error);
void show_runner_stop(struct show_runner *runner);
/* Fails if no show is running. */
bool show_runner_steer(struct show_runner *runner, enum show_button button,
                       struct scanrig_error *error);

#endif
