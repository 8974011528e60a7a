/* Shows the pictures of a folder in turn. */
#ifndef HOST_VIEWER_SLIDESHOW_H
#define HOST_VIEWER_SLIDESHOW_H

#include "host/viewer/shelf.h"
#include "host/viewer/viewer.h"

/* What the user has asked for. Each source of input adds to it. */
struct slideshow_input {
    int steps;  /* forwards, less backwards */
    int pauses; /* each one pauses or resumes */
    bool quits;
};

struct slideshow_event {
    enum { SLIDESHOW_SHOWN, SLIDESHOW_SKIPPED, SLIDESHOW_PAUSED, SLIDESHOW_RESUMED } kind;
    const char *name;
    int number, count;                 /* from 1, among the folder's files */
    const struct scanrig_error *error; /* why it was skipped; each file is skipped aloud once */
};

struct slideshow_options {
    const char *folder;
    int64_t delay_ms; /* for each picture; an animation also gets to its end */
    bool loops;
    struct picture_load_options load;
    /* Waits for input, for at most `wait_ms`. False ends the show with that error. */
    bool (*listen)(void *context, int wait_ms, struct slideshow_input *input,
                   struct scanrig_error *error);
    void (*report)(void *context, const struct slideshow_event *event);
    void *context;
};

/* Leaves the last picture up. Fails if none could be shown, or if the rig or the card is lost. */
bool slideshow_run(struct viewer *viewer, struct shelf *shelf,
                   const struct slideshow_options *options, struct scanrig_error *error);

#endif
