/* The private folder that holds accounts, the certificate, pins, the playlist and the log. */
#ifndef HOST_STATE_STATE_H
#define HOST_STATE_STATE_H

#include <jansson.h>
#include <limits.h>

#include "host/base/file.h"

enum { STATE_VERSION = 1, STATE_MOST_BYTES = 4 << 20, STATE_PATH_SIZE = PATH_MAX };

struct state {
    char folder[STATE_PATH_SIZE - NAME_MAX - 1];
};

/* A null `folder` means $SCANRIG_STATE, or else scanrig in $XDG_STATE_HOME or ~/.local/state.
 * Creates the folder, for its owner alone. Nothing needs closing. */
bool state_open(struct state *state, const char *folder, struct scanrig_error *error);

/* Returns `path`. */
char *state_path(const struct state *state, const char *name, char path[STATE_PATH_SIZE]);

/* The cause is SCANRIG_NOT_FOUND if there is no such file. The caller frees `content->data`. */
bool state_load(const struct state *state, const char *name, struct file_content *content,
                struct scanrig_error *error);
/* A crash or a power cut leaves the old content or the new. */
bool state_save(const struct state *state, const char *name, const void *data, size_t size,
                struct scanrig_error *error);

/* A table is a file of {"version": 1, KEY: {...}}. One that does not exist is empty. */
json_t *state_load_table(const struct state *state, const char *name, const char *key,
                         struct scanrig_error *error);
/* Sets one row, or with null removes it, under a lock against other programs. Frees `row`. */
bool state_set_row(const struct state *state, const char *name, const char *key,
                   const char *row_name, json_t *row, struct scanrig_error *error);

#endif
