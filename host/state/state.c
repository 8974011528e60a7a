/* The private folder that holds accounts, the certificate, pins, the playlist and the log. */
#include "host/state/state.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "host/base/clock.h"

enum { LOCK_WAIT_MS = 5000 };

static bool make_folders(char *path, struct scanrig_error *error)
{
    for (char *slash = path; (slash = strchr(slash + 1, '/')); *slash = '/') {
        *slash = '\0';
        mkdir(path, 0700);
    }
    struct stat status;
    if ((mkdir(path, 0700) != 0 && errno != EEXIST) || stat(path, &status) != 0)
        return error_from_errno(error, path);
    return S_ISDIR(status.st_mode) || error_set(error, "%s: is not a folder", path);
}

bool state_open(struct state *state, const char *folder, struct scanrig_error *error)
{
    const char *named = getenv("SCANRIG_STATE"), *xdg = getenv("XDG_STATE_HOME"), *below = "";
    if (!folder && named && *named)
        folder = named;
    if (!folder) {
        bool has_xdg = xdg && *xdg == '/';
        folder = has_xdg ? xdg : getenv("HOME");
        below = has_xdg ? "/scanrig" : "/.local/state/scanrig";
    }
    if (!folder || !*folder)
        return error_set(error, "there is no folder to keep accounts and certificates in") ||
               error_hint(error, "Give --state DIR, or set SCANRIG_STATE.");
    if (snprintf(state->folder, sizeof state->folder, "%s%s", folder, below) >=
        (int)sizeof state->folder)
        return error_set(error, "the name of the state folder is too long");
    return make_folders(state->folder, error);
}

char *state_path(const struct state *state, const char *name, char path[STATE_PATH_SIZE])
{
    snprintf(path, STATE_PATH_SIZE, "%s/%.*s", state->folder, NAME_MAX, name);
    return path;
}

bool state_load(const struct state *state, const char *name, struct file_content *content,
                struct scanrig_error *error)
{
    char path[STATE_PATH_SIZE];
    *content = (struct file_content){0};
    if (access(state_path(state, name, path), F_OK) != 0 && errno == ENOENT)
        return error_set_cause(error, SCANRIG_NOT_FOUND, "%s: no such file", name);
    if (file_load(path, STATE_MOST_BYTES, content, error))
        return true;
    error->cause = SCANRIG_FAILED;
    return false;
}

bool state_save(const struct state *state, const char *name, const void *data, size_t size,
                struct scanrig_error *error)
{
    char path[STATE_PATH_SIZE];
    struct file_output output;
    if (!file_output_open(&output, state_path(state, name, path), error))
        return false;
    int descriptor = fileno(output.stream);
    if (fchmod(descriptor, 0600) == 0 && fwrite(data, 1, size, output.stream) == size &&
        fflush(output.stream) == 0 && fsync(descriptor) == 0)
        return file_output_commit(&output, error);
    error_from_errno(error, path);
    file_output_discard(&output);
    return error_prefix(error, "cannot write");
}

json_t *state_load_table(const struct state *state, const char *name, const char *key,
                         struct scanrig_error *error)
{
    struct file_content file;
    if (!state_load(state, name, &file, error))
        return error->cause == SCANRIG_NOT_FOUND ? json_object() : NULL;
    json_error_t fault;
    json_t *root = json_loadb((char *)file.data, file.size, 0, &fault), *table = NULL;
    free(file.data);
    if (!root)
        error_set(error, "%s/%s: line %d: %s", state->folder, name, fault.line, fault.text);
    else if (json_integer_value(json_object_get(root, "version")) != STATE_VERSION ||
             !json_is_object(json_object_get(root, key)))
        error_set(error, "%s/%s: is not a file of %s of version %d", state->folder, name, key,
                  STATE_VERSION);
    else
        table = json_incref(json_object_get(root, key));
    json_decref(root);
    return table;
}

static bool lock_folder(const struct state *state, int folder, struct scanrig_error *error)
{
    int64_t deadline = clock_now_ms() + LOCK_WAIT_MS;
    while (flock(folder, LOCK_EX | LOCK_NB) != 0) {
        if (errno != EWOULDBLOCK)
            return error_from_errno(error, state->folder);
        if (clock_now_ms() > deadline)
            return error_set_cause(error, SCANRIG_BUSY, "%s: another program keeps it locked",
                                   state->folder);
        clock_sleep_ms(10);
    }
    return true;
}

static bool save_table(const struct state *state, const char *name, const char *key, json_t *table,
                       struct scanrig_error *error)
{
    json_t *root = json_pack("{si sO}", "version", STATE_VERSION, key, table);
    char *text = json_dumps(root, JSON_INDENT(2) | JSON_PRESERVE_ORDER);
    bool saved = text ? state_save(state, name, text, strlen(text), error) : error_no_memory(error);
    free(text);
    json_decref(root);
    return saved;
}

bool state_set_row(const struct state *state, const char *name, const char *key,
                   const char *row_name, json_t *row, struct scanrig_error *error)
{
    int folder = open(state->folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    bool locked =
        folder >= 0 ? lock_folder(state, folder, error) : error_from_errno(error, state->folder);
    json_t *table = locked ? state_load_table(state, name, key, error) : NULL;
    if (table && row)
        json_object_set(table, row_name, row);
    else if (table)
        json_object_del(table, row_name);
    bool saved = table && save_table(state, name, key, table, error);
    json_decref(table);
    json_decref(row);
    if (folder >= 0)
        close(folder);
    return saved;
}
