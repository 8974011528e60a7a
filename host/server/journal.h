/* The log of who did what and when: log.jsonl, a JSON object a line. */
#ifndef HOST_SERVER_JOURNAL_H
#define HOST_SERVER_JOURNAL_H

#include <pthread.h>

#include "host/state/state.h"

/* Of the entries that repeat, it remembers as many as there can be viewers. */
enum { JOURNAL_MOST_BYTES = 1 << 20, JOURNAL_RECENT = 256 };

struct journal {
    const struct state *state;
    pthread_mutex_t lock;
    struct {
        char key[192];
        int64_t ms;
    } recent[JOURNAL_RECENT];
    int next_recent;
};

struct journal_entry {
    const char *user, *from, *action, *detail, *error; /* all but `action` may be null */
    bool repeats; /* it may come often, so it is noted once a minute for each user and place */
};

/* Fails if the log cannot be written. Destroy it either way. */
bool journal_init(struct journal *journal, const struct state *state, struct scanrig_error *error);
void journal_destroy(struct journal *journal);

void journal_add(struct journal *journal, struct journal_entry entry);
/* The last `count` entries, newest first. */
json_t *journal_read(struct journal *journal, size_t count);

#endif
