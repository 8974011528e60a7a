/* /stream.mjpg. Each viewer's thread fetches the newest shot when it has sent the last. */
#include <math.h>
#include <string.h>

#include "host/base/bytes.h"
#include "host/base/clock.h"
#include "host/server/access/guard.h"
#include "host/server/routes/routes.h"

#define BOUNDARY "scanrig-frame"

enum { BLOCK_BYTES = 16384, STEP_MS = 200, CHECK_MS = 1000, QUIET_MS = 5000, STALL_S = 60 };
enum { LONGEST_INTERVAL_S = 86400 };

struct watcher {
    const struct request *request;
    struct feed *feed;
    int64_t interval_ms, due_ms, checked_ms;
    int64_t number, scene; /* of the last shot seen, and of the last one sent */
    struct shot *shot;
    char head[224];
    struct file_content pieces[3]; /* what is still to be sent: head, picture, line end */
};

static bool is_welcome(struct watcher *watcher)
{
    if (watcher->feed->is_closed)
        return false;
    if (clock_now_ms() - watcher->checked_ms < CHECK_MS)
        return true;
    watcher->checked_ms = clock_now_ms();
    return guard_account(watcher->request).role != ROLE_NONE;
}

/* Null if there is none yet, or if it would only repeat the scene on a phone line. */
static struct shot *fetch(struct watcher *watcher)
{
    int64_t early_ms = watcher->due_ms - clock_now_ms();
    if (early_ms > 0) {
        clock_sleep_ms(MIN(early_ms, STEP_MS));
        watcher->number = watcher->feed->count;
        return NULL;
    }
    struct shot *shot = feed_next(watcher->feed, watcher->number, CHECK_MS);
    if (!shot)
        return NULL;
    watcher->number = shot->number;
    watcher->due_ms = clock_now_ms() + watcher->interval_ms;
    if (!watcher->request->door->is_line || shot->scene != watcher->scene)
        return shot;
    shot_release(shot);
    return NULL;
}

/* In a quiet spell a bare line end goes out, which finds a viewer that has gone. */
static bool load_next_part(struct watcher *watcher)
{
    struct scanrig_error ignored;
    int64_t quiet_ms = clock_now_ms() + QUIET_MS;
    shot_release(watcher->shot);
    watcher->shot = NULL;
    while (!watcher->shot && clock_now_ms() < quiet_ms) {
        if (!is_welcome(watcher))
            return false;
        watcher->shot = fetch(watcher);
    }
    struct shot *shot = watcher->shot;
    watcher->pieces[2] = (struct file_content){(uint8_t *)"\r\n", 2};
    if (!shot)
        return true;
    const struct file_content *jpeg = shot_encode(shot, route_jpeg_form(watcher->request),
                                                  route_line_bytes(watcher->request), &ignored);
    if (!jpeg)
        return false;
    int length = snprintf(watcher->head, sizeof watcher->head,
                          "--" BOUNDARY "\r\nContent-Type: image/jpeg\r\nContent-Length: %zu\r\n"
                          "X-Scanrig-Frame: %s\r\nX-Scanrig-Aspect: %.4f\r\n\r\n",
                          jpeg->size, shot_kind_names[shot->kind], shot->aspect);
    watcher->scene = shot->scene;
    watcher->pieces[0] = (struct file_content){(uint8_t *)watcher->head, length};
    watcher->pieces[1] = *jpeg;
    return true;
}

static ssize_t read_stream(void *context, uint64_t position, char *block, size_t room)
{
    (void)position;
    struct watcher *watcher = context;
    size_t filled = 0;
    if (!watcher->pieces[2].size && !load_next_part(watcher))
        return MHD_CONTENT_READER_END_OF_STREAM;
    for (size_t i = 0; i < COUNT_OF(watcher->pieces); i++) {
        struct file_content *piece = &watcher->pieces[i];
        size_t size = MIN(piece->size, room - filled);
        if (!size)
            continue;
        memcpy(block + filled, piece->data, size);
        *piece = (struct file_content){piece->data + size, piece->size - size};
        filled += size;
    }
    return (ssize_t)filled;
}

static void end_stream(void *context)
{
    struct watcher *watcher = context;
    if (!watcher->interval_ms)
        watcher->feed->watchers--;
    shot_release(watcher->shot);
    free(watcher);
}

bool route_stream(struct request *request, struct scanrig_error *error)
{
    struct feed *feed = &request->server->feed;
    double interval = 0;
    if (!request_real(request, "interval", 0, LONGEST_INTERVAL_S, &interval, error) ||
        !route_begin_watching(request, error))
        return false;
    struct watcher *watcher = malloc(sizeof *watcher);
    struct MHD_Response *response =
        watcher ? MHD_create_response_from_callback(MHD_SIZE_UNKNOWN, BLOCK_BYTES, read_stream,
                                                    watcher, end_stream)
                : NULL;
    if (!response) {
        free(watcher);
        return error_no_memory(error);
    }
    *watcher = (struct watcher){request, feed, llround(interval * 1000), .number = feed->count};
    if (!watcher->interval_ms)
        feed->watchers++; /* so that the camera also runs while a picture is being sent */
    /* No chunked coding, which simple recorders do not read. */
    MHD_set_response_options(response, MHD_RF_HTTP_1_0_COMPATIBLE_STRICT, MHD_RO_END);
    MHD_set_connection_option(request->connection, MHD_CONNECTION_OPTION_TIMEOUT,
                              (unsigned)MAX(STALL_S, request->door->patience_s));
    reply_with(request, MHD_HTTP_OK, "multipart/x-mixed-replace; boundary=" BOUNDARY, response);
    reply_header(request, "X-Accel-Buffering", "no"); /* for nginx */
    return true;
}
