/* Stages that each work on every item in turn, each on a thread of its own. */
#ifndef HOST_BASE_PIPELINE_H
#define HOST_BASE_PIPELINE_H

#include <pthread.h>

#include "host/base/error.h"

enum { PIPELINE_MOST_STAGES = 4, PIPELINE_ITEMS = 16 };

struct pipeline_stage {
    void (*work)(void *state, void *item);
    void *state;
};

/* The items go round: the caller fills one, the stages work on it, and the caller gets it back. */
struct pipeline {
    pthread_mutex_t lock;
    pthread_cond_t moved;
    void *items[PIPELINE_ITEMS];
    struct pipeline_worker {
        struct pipeline *pipeline;
        struct pipeline_stage stage;
        pthread_t thread;
        const uint64_t *ready; /* how many items the one before it has finished */
        uint64_t finished;
    } workers[PIPELINE_MOST_STAGES];
    int worker_count;
    uint64_t given, taken;
    bool is_stopping;
};

/* There must be at least one stage. Destroy it even if this fails. */
bool pipeline_init(struct pipeline *pipeline, size_t item_size, const struct pipeline_stage *stages,
                   int count, struct scanrig_error *error);
/* Harmless on a zeroed one. */
void pipeline_destroy(struct pipeline *pipeline);

/* The item to fill next, or null if all are under way. pipeline_give() sends it off. */
void *pipeline_spare(struct pipeline *pipeline);
void pipeline_give(struct pipeline *pipeline);
/* Waits for the oldest item, good until a spare is asked for. Null if none is under way. */
void *pipeline_take(struct pipeline *pipeline);

#endif
