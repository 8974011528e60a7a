/* The log of who did what and when: log.jsonl, a JSON object a line. */
#include "host/server/journal.h"

#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "host/base/clock.h"
#include "host/describe/describe.h"

#define CURRENT "log.jsonl"
#define OLDER   "log.1.jsonl"

enum { REPEAT_MS = 60000, LONGEST_TEXT = 300 };

static int open_log(const struct journal *journal, char path[STATE_PATH_SIZE])
{
    return open(state_path(journal->state, CURRENT, path),
                O_WRONLY | O_APPEND | O_CREAT | O_CLOEXEC, 0600);
}

bool journal_init(struct journal *journal, const struct state *state, struct scanrig_error *error)
{
    char path[STATE_PATH_SIZE];
    *journal = (struct journal){.state = state, .lock = PTHREAD_MUTEX_INITIALIZER};
    int log = open_log(journal, path);
    return (log >= 0 && close(log) == 0) || error_from_errno(error, path);
}

void journal_destroy(struct journal *journal)
{
    pthread_mutex_destroy(&journal->lock);
}

static bool was_just_noted(struct journal *journal, const struct journal_entry *entry)
{
    char key[sizeof journal->recent->key];
    snprintf(key, sizeof key, "%s %s %s %d", entry->user ? entry->user : "",
             entry->from ? entry->from : "", entry->action, entry->error != NULL);
    for (int i = 0; i < JOURNAL_RECENT; i++)
        if (strcmp(journal->recent[i].key, key) == 0 &&
            clock_now_ms() - journal->recent[i].ms < REPEAT_MS)
            return true;
    int at = journal->next_recent = (journal->next_recent + 1) % JOURNAL_RECENT;
    memcpy(journal->recent[at].key, key, sizeof key);
    journal->recent[at].ms = clock_now_ms();
    return false;
}

static json_t *shorten(const char *text)
{
    return text && *text ? describe_text_start(text, LONGEST_TEXT) : json_null();
}

/* A full disk loses the entry, but does not take the rig out of service. */
static void append(const struct journal *journal, const char *line)
{
    char path[STATE_PATH_SIZE], older[STATE_PATH_SIZE];
    int log = open_log(journal, path);
    if (log < 0)
        return;
    dprintf(log, "%s\n", line);
    if (lseek(log, 0, SEEK_END) > JOURNAL_MOST_BYTES)
        rename(path, state_path(journal->state, OLDER, older));
    close(log);
}

void journal_add(struct journal *journal, struct journal_entry entry)
{
    char when[32];
    struct tm utc;
    strftime(when, sizeof when, "%Y-%m-%dT%H:%M:%SZ", gmtime_r(&(time_t){time(NULL)}, &utc));
    json_t *object =
        json_pack("{si ss so so ss so so}", "version", STATE_VERSION, "time", when, "user",
                  shorten(entry.user), "from", shorten(entry.from), "action", entry.action,
                  "detail", shorten(entry.detail), "error", shorten(entry.error));
    char *line = json_dumps(object, 0);
    pthread_mutex_lock(&journal->lock);
    if (line && !(entry.repeats && was_just_noted(journal, &entry)))
        append(journal, line);
    pthread_mutex_unlock(&journal->lock);
    free(line);
    json_decref(object);
}

static void read_backwards(const struct journal *journal, const char *name, size_t count,
                           json_t *entries)
{
    struct file_content file;
    struct scanrig_error ignored;
    if (json_array_size(entries) == count || !state_load(journal->state, name, &file, &ignored))
        return;
    for (size_t end = file.size; end && json_array_size(entries) < count;) {
        const uint8_t *before = memrchr(file.data, '\n', end - 1);
        size_t start = before ? before + 1 - file.data : 0;
        json_array_append_new(entries, json_loadb((char *)file.data + start, end - start, 0, NULL));
        end = start;
    }
    free(file.data);
}

json_t *journal_read(struct journal *journal, size_t count)
{
    json_t *entries = json_array();
    pthread_mutex_lock(&journal->lock);
    read_backwards(journal, CURRENT, count, entries);
    read_backwards(journal, OLDER, count, entries);
    pthread_mutex_unlock(&journal->lock);
    return entries;
}
