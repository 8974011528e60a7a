/* Threads in a row. The stages only compute, so no wait here outlasts the work on a few items. */
#include "host/base/pipeline.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>

/* Until `*counter` has passed `count`. False if the pipeline is stopped first. */
static bool await_count(struct pipeline *pipeline, const uint64_t *counter, uint64_t count)
{
    pthread_mutex_lock(&pipeline->lock);
    while (*counter <= count && !pipeline->is_stopping)
        pthread_cond_wait(&pipeline->moved, &pipeline->lock);
    bool passed = !pipeline->is_stopping;
    pthread_mutex_unlock(&pipeline->lock);
    return passed;
}

static void advance(struct pipeline *pipeline, uint64_t *counter)
{
    pthread_mutex_lock(&pipeline->lock);
    ++*counter;
    pthread_mutex_unlock(&pipeline->lock);
    pthread_cond_broadcast(&pipeline->moved);
}

static void *run_worker(void *argument)
{
    struct pipeline_worker *worker = argument;
    struct pipeline *pipeline = worker->pipeline;
    while (await_count(pipeline, worker->ready, worker->finished)) {
        worker->stage.work(worker->stage.state, pipeline->items[worker->finished % PIPELINE_ITEMS]);
        advance(pipeline, &worker->finished);
    }
    return NULL;
}

/* Signals are left to the caller's thread, which is the one that may wait for a pipe. */
static bool start_worker(struct pipeline *pipeline, struct pipeline_stage stage,
                         struct scanrig_error *error)
{
    struct pipeline_worker *worker = &pipeline->workers[pipeline->worker_count];
    const uint64_t *ready = pipeline->worker_count ? &worker[-1].finished : &pipeline->given;
    *worker = (struct pipeline_worker){pipeline, stage, .ready = ready};
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    int failure = pthread_create(&worker->thread, NULL, run_worker, worker);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    pipeline->worker_count += !failure;
    errno = failure;
    return !failure || error_from_errno(error, "cannot start a thread");
}

bool pipeline_init(struct pipeline *pipeline, size_t item_size, const struct pipeline_stage *stages,
                   int count, struct scanrig_error *error)
{
    *pipeline =
        (struct pipeline){.lock = PTHREAD_MUTEX_INITIALIZER, .moved = PTHREAD_COND_INITIALIZER};
    for (int i = 0; i < PIPELINE_ITEMS; i++) {
        pipeline->items[i] = malloc(item_size);
        if (!pipeline->items[i])
            return error_no_memory(error);
    }
    for (int i = 0; i < count; i++)
        if (!start_worker(pipeline, stages[i], error))
            return false;
    return true;
}

void pipeline_destroy(struct pipeline *pipeline)
{
    if (!pipeline->items[0])
        return;
    pthread_mutex_lock(&pipeline->lock);
    pipeline->is_stopping = true;
    pthread_mutex_unlock(&pipeline->lock);
    pthread_cond_broadcast(&pipeline->moved);
    for (int i = 0; i < pipeline->worker_count; i++)
        pthread_join(pipeline->workers[i].thread, NULL);
    for (int i = 0; i < PIPELINE_ITEMS; i++)
        free(pipeline->items[i]);
}

void *pipeline_spare(struct pipeline *pipeline)
{
    bool all_under_way = pipeline->given - pipeline->taken == PIPELINE_ITEMS;
    return all_under_way ? NULL : pipeline->items[pipeline->given % PIPELINE_ITEMS];
}

void pipeline_give(struct pipeline *pipeline)
{
    advance(pipeline, &pipeline->given);
}

void *pipeline_take(struct pipeline *pipeline)
{
    if (pipeline->taken == pipeline->given)
        return NULL;
    await_count(pipeline, &pipeline->workers[pipeline->worker_count - 1].finished, pipeline->taken);
    return pipeline->items[pipeline->taken++ % PIPELINE_ITEMS];
}
