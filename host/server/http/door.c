/* A way in: one libmicrohttpd daemon with a thread for each client, and the limits on them. */
#include "host/server/http/door.h"

#include <netinet/tcp.h>
#include <string.h>
#include <sys/un.h>
#include <unistd.h>

#include "host/base/bytes.h"
#include "host/base/clock.h"
#include "host/server/http/dispatch.h"

enum { HEAD_BYTES = 32768, STACK_BYTES = 2 << 20 };
/* What the kernel may hold for a slow viewer. The less it is, the fresher that viewer's frames. */
enum { UNSENT_BYTES = 16384, LINE_UNSENT_BYTES = 2048 };

static void note_connection(void *context, struct MHD_Connection *connection, void **own,
                            enum MHD_ConnectionNotificationCode code)
{
    struct door *door = context;
    struct door_client *client = *own;
    pthread_mutex_lock(&door->lock);
    if (code == MHD_CONNECTION_NOTIFY_STARTED) {
        int socket =
            MHD_get_connection_info(connection, MHD_CONNECTION_INFO_CONNECTION_FD)->connect_fd;
        setsockopt(socket, IPPROTO_TCP, TCP_NOTSENT_LOWAT, &(int){UNSENT_BYTES}, sizeof(int));
        for (int i = 0; i < DOOR_MOST_CLIENTS && !*own; i++)
            if (!door->clients[i].is_there)
                *own = client = &door->clients[i];
        if (client)
            *client = (struct door_client){true, socket, clock_now_ms() + 1000 * door->patience_s};
    } else if (client) {
        client->is_there = false;
    }
    pthread_mutex_unlock(&door->lock);
}

/* The library's own time-out starts again at every byte, so a trickle would never meet it. */
void door_drop_stalled(struct door *door)
{
    if (!door->daemon)
        return;
    pthread_mutex_lock(&door->lock);
    for (int i = 0; i < DOOR_MOST_CLIENTS; i++) {
        int64_t deadline_ms = door->clients[i].deadline_ms;
        if (door->clients[i].is_there && deadline_ms && deadline_ms < clock_now_ms())
            shutdown(door->clients[i].socket, SHUT_RDWR);
    }
    pthread_mutex_unlock(&door->lock);
}

static void allow_seconds(struct MHD_Connection *connection, int64_t seconds)
{
    struct door_client *client =
        MHD_get_connection_info(connection, MHD_CONNECTION_INFO_SOCKET_CONTEXT)->socket_context;
    if (client)
        client->deadline_ms = seconds ? clock_now_ms() + 1000 * seconds : 0;
}

static enum MHD_Result send_reply(struct request *request)
{
    allow_seconds(request->connection, 0);
    request->is_answered = true;
    return request->reply ? MHD_queue_response(request->connection, request->status, request->reply)
                          : MHD_NO;
}

/* A request is judged by its head, before any of its body is taken in. */
static enum MHD_Result begin_request(struct request *request)
{
    struct door *door = request->door;
    allow_seconds(request->connection, 0);
    if (!dispatch_admit(request))
        return send_reply(request);
    allow_seconds(request->connection, door->patience_s + request->promised / door->slowest);
    request->body.data = malloc(request->promised + 1);
    return request->body.data ? MHD_YES : MHD_NO;
}

static enum MHD_Result take_request(void *context, struct MHD_Connection *connection,
                                    const char *path, const char *method, const char *version,
                                    const char *data, size_t *size, void **own)
{
    (void)version;
    struct door *door = context;
    struct request *request = *own;
    if (!request) {
        *own = request = malloc(sizeof *request);
        if (!request)
            return MHD_NO;
        *request =
            (struct request){door->server, door, connection, method, path, .fields = json_object()};
        return begin_request(request);
    }
    if (request->is_answered || *size > request->promised - request->body.size)
        return MHD_NO;
    if (*size) {
        memcpy(request->body.data + request->body.size, data, *size);
        request->body.size += *size;
        *size = 0;
        return MHD_YES;
    }
    request->body.data[request->body.size] = '\0';
    allow_seconds(connection, 0);
    dispatch_answer(request);
    return send_reply(request);
}

static void end_request(void *context, struct MHD_Connection *connection, void **own,
                        enum MHD_RequestTerminationCode code)
{
    (void)code;
    const struct door *door = context;
    struct request *request = *own;
    allow_seconds(connection, door->patience_s);
    if (!request)
        return;
    if (request->reply)
        MHD_destroy_response(request->reply);
    json_decref(request->fields);
    free(request->body.data);
    free(request);
    *own = NULL;
}

bool door_open(struct door *door, int listener, struct scanrig_error *error)
{
    const struct certificate *certificate = &door->server->certificate;
    struct MHD_OptionItem tls[] = {
        {MHD_OPTION_HTTPS_MEM_CERT, 0, certificate->chain},
        {MHD_OPTION_HTTPS_MEM_KEY, 0, certificate->key},
        {MHD_OPTION_HTTPS_PRIORITIES, 0, "NORMAL:-VERS-ALL:+VERS-TLS1.3:+VERS-TLS1.2"},
        {MHD_OPTION_END, 0, NULL},
    };
    struct MHD_OptionItem more[] = {
        {MHD_OPTION_CONNECTION_LIMIT, DOOR_MOST_CLIENTS, NULL},
        {MHD_OPTION_CONNECTION_TIMEOUT, door->patience_s, NULL},
        {MHD_OPTION_CONNECTION_MEMORY_LIMIT, HEAD_BYTES, NULL},
        {MHD_OPTION_THREAD_STACK_SIZE, STACK_BYTES, NULL},
        {listener < 0 ? MHD_OPTION_END : MHD_OPTION_LISTEN_SOCKET, listener, NULL},
        {MHD_OPTION_END, 0, NULL},
    };
    unsigned flags = MHD_USE_THREAD_PER_CONNECTION | MHD_USE_POLL_INTERNAL_THREAD | MHD_USE_ITC |
                     (door->has_tls ? MHD_USE_TLS : 0) |
                     (listener < 0 ? MHD_USE_NO_LISTEN_SOCKET : 0);
    pthread_mutex_init(&door->lock, NULL);
    door->daemon = MHD_start_daemon(
        flags, 0, NULL, NULL, take_request, door, MHD_OPTION_NOTIFY_COMPLETED, end_request, door,
        MHD_OPTION_NOTIFY_CONNECTION, note_connection, door, MHD_OPTION_ARRAY, more,
        MHD_OPTION_ARRAY, door->has_tls ? tls : tls + COUNT_OF(tls) - 1, MHD_OPTION_END);
    if (door->daemon)
        return true;
    pthread_mutex_destroy(&door->lock);
    error_set(error, "the web server would not start");
    return door->has_tls && error_hint(error, "Check that key.pem belongs to certificate.pem.");
}

void door_close(struct door *door)
{
    if (!door->daemon)
        return;
    MHD_stop_daemon(door->daemon);
    pthread_mutex_destroy(&door->lock);
    door->daemon = NULL;
}

int door_let_in(struct door *door)
{
    int ends[2];
    struct sockaddr_un nowhere = {.sun_family = AF_UNIX};
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0, ends) != 0)
        return -1;
    setsockopt(ends[1], SOL_SOCKET, SO_SNDBUF, &(int){LINE_UNSENT_BYTES}, sizeof(int));
    if (MHD_add_connection(door->daemon, ends[1], (struct sockaddr *)&nowhere,
                           sizeof nowhere.sun_family) == MHD_YES)
        return ends[0];
    close(ends[0]);
    return -1;
}
