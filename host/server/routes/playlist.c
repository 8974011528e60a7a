/* The sign's stored playlist, glyphs and pictures, in the forms of docs/playlist.md. */
#include <dirent.h>
#include <gnutls/crypto.h>
#include <gnutls/gnutls.h>
#include <inttypes.h>
#include <string.h>
#include <unistd.h>

#include "host/base/bytes.h"
#include "host/describe/describe.h"
#include "host/picture/load.h"
#include "host/server/routes/routes.h"

#define PLAYLIST       "playlist.json"
#define GLYPHS         "glyphs.json"
#define NO_MESSAGES    "{\"version\":1,\"messages\":[]}"
#define NO_GLYPHS      "{\"version\":1,\"glyphs\":[]}"
#define PICTURE_PREFIX "picture-"

enum { MOST_PICTURES = 256, UNUSED_PICTURE_S = 86400 };

static bool load_or(const struct state *state, const char *name, const char *fallback,
                    struct file_content *content, struct scanrig_error *error)
{
    if (state_load(state, name, content, error))
        return true;
    if (error->cause != SCANRIG_NOT_FOUND)
        return false;
    *content = (struct file_content){(uint8_t *)strdup(fallback), strlen(fallback)};
    return content->data || error_no_memory(error);
}

static bool is_picture_name(const char *name)
{
    size_t start = strlen(PICTURE_PREFIX);
    return strncmp(name, PICTURE_PREFIX, start) == 0 &&
           !name[start + strspn(name + start, "0123456789abcdef")];
}

/* These are the only files that a playlist from the network can name. */
static bool load_named(void *state, const char *name, size_t limit, struct file_content *content,
                       struct scanrig_error *error)
{
    (void)limit; /* nothing stored is as large */
    if (strcmp(name, GLYPHS) == 0)
        return load_or(state, name, NO_GLYPHS, content, error);
    if (is_picture_name(name))
        return state_load(state, name, content, error);
    return error_set_cause(error, SCANRIG_BAD_ARGUMENT,
                           "%s: is neither " GLYPHS " nor an uploaded picture", name);
}

/* Writes the body out again as JSON that the YAML reader takes too: with no byte-order mark, and no
 * surrogate escapes. Indenting can make deep lists a thousand times larger, so it is measured
 * first.
 */
static bool tidy_body(struct request *request, struct scanrig_error *error)
{
    const size_t layout = JSON_INDENT(1) | JSON_REAL_PRECISION(8);
    json_t *body = request_parse_json(request, error);
    if (!body)
        return false;
    bool fits = json_dumpb(body, NULL, 0, layout) <= REQUEST_MOST_DOCUMENT;
    char *text = fits ? json_dumps(body, layout) : NULL;
    json_decref(body);
    if (!fits)
        return error_set(error, "indented, the JSON has more than %d bytes", REQUEST_MOST_DOCUMENT);
    if (!text)
        return error_no_memory(error);
    free(request->body.data);
    request->body = (struct file_content){(uint8_t *)text, strlen(text)};
    return true;
}

bool route_parse_playlist(struct request *request, struct sign_playlist *playlist,
                          struct scanrig_error *error)
{
    struct sign_files files = {load_named, &request->server->state};
    *playlist = (struct sign_playlist){0};
    return tidy_body(request, error) &&
           sign_playlist_parse(&request->body, &files, playlist, error) &&
           (playlist->glyphs.each || sign_playlist_use_glyphs(playlist, GLYPHS, error));
}

static bool send_stored(struct request *request, const char *name, const char *fallback,
                        struct scanrig_error *error)
{
    struct file_content file;
    bool sent = load_or(&request->server->state, name, fallback, &file, error) &&
                reply_bytes(request, MHD_HTTP_OK, "application/json", file.data, file.size);
    free(file.data);
    return sent;
}

bool route_playlist_get(struct request *request, struct scanrig_error *error)
{
    return send_stored(request, PLAYLIST, NO_MESSAGES, error);
}

bool route_glyphs_get(struct request *request, struct scanrig_error *error)
{
    return send_stored(request, GLYPHS, NO_GLYPHS, error);
}

/* Counts the pictures. With a `playlist`, removes the old ones that it does not name. */
static int sweep_pictures(const struct state *state, const char *playlist)
{
    DIR *folder = opendir(state->folder);
    int count = 0;
    for (const struct dirent *entry; folder && (entry = readdir(folder));) {
        struct stat status;
        if (!is_picture_name(entry->d_name) || fstatat(dirfd(folder), entry->d_name, &status, 0))
            continue;
        count++;
        if (playlist && !strstr(playlist, entry->d_name) &&
            time(NULL) - status.st_mtime > UNUSED_PICTURE_S)
            unlinkat(dirfd(folder), entry->d_name, 0);
    }
    if (folder)
        closedir(folder);
    return count;
}

static void quote_texts(struct request *request, const struct sign_playlist *playlist)
{
    for (int i = 0; i < playlist->count; i++) {
        for (int span = 0; span < playlist->messages[i].count; span++) {
            size_t used = strlen(request->detail);
            snprintf(request->detail + used, sizeof request->detail - used, "%s%s",
                     i && !span ? " | " : "", playlist->messages[i].spans[span].text);
        }
    }
}

static bool send_and_store(struct request *request, const struct sign_program *program,
                           struct scanrig_error *error)
{
    struct server *server = request->server;
    pthread_mutex_lock(&server->sign_files);
    bool done = route_send_program(request, program, error) &&
                state_save(&server->state, PLAYLIST, request->body.data, request->body.size, error);
    if (done)
        sweep_pictures(&server->state, (const char *)request->body.data);
    pthread_mutex_unlock(&server->sign_files);
    return done;
}

bool route_playlist_put(struct request *request, struct scanrig_error *error)
{
    struct sign_playlist playlist;
    struct scanrig_panel panel;
    struct sign_program program = {0};
    bool done = route_parse_playlist(request, &playlist, error) &&
                route_find_panel(request, &panel, error) &&
                sign_program_of_playlist(&playlist, &panel, &program, error) &&
                send_and_store(request, &program, error);
    if (done) {
        quote_texts(request, &playlist);
        reply_json(request, describe_program(&playlist, &program));
    }
    sign_program_destroy(&program);
    sign_playlist_destroy(&playlist);
    return done;
}

bool route_glyphs_put(struct request *request, struct scanrig_error *error)
{
    struct sign_glyphs glyphs = {0};
    const struct file_content *body = &request->body;
    bool done = tidy_body(request, error) && sign_glyphs_parse(body, &glyphs, error) &&
                state_save(&request->server->state, GLYPHS, body->data, body->size, error) &&
                reply_json(request, json_pack("{si}", "glyphs", glyphs.count));
    sign_glyphs_destroy(&glyphs);
    return done;
}

/* It is named after its content, so the client has no say in any path. */
bool route_sign_picture(struct request *request, struct scanrig_error *error)
{
    const struct state *state = &request->server->state;
    const struct file_content *body = &request->body;
    struct picture picture = {0};
    uint8_t digest[32];
    bool is_picture = picture_decode(body, "the upload", NULL, &picture, error);
    picture_destroy(&picture);
    if (!is_picture)
        return false;
    if (sweep_pictures(state, NULL) >= MOST_PICTURES)
        return error_set(error, "the server holds %d pictures already", MOST_PICTURES) ||
               error_hint(error, "Sending a playlist removes those unused for a day.");
    if (gnutls_hash_fast(GNUTLS_DIG_SHA256, body->data, body->size, digest) != 0)
        return error_no_memory(error);
    snprintf(request->detail, sizeof request->detail, PICTURE_PREFIX "%016" PRIx64,
             bytes_get_le(digest, 8));
    return state_save(state, request->detail, body->data, body->size, error) &&
           reply_json(request, json_pack("{ss}", "picture", request->detail));
}
