/* The real server, fed from pictures at a camera's pace, which the virtual rig cannot keep.
 *
 *     film_server STATE MODEM|- FRAMES_A_SECOND PICTURE...
 *
 * It prints its URL as `scanrig --json serve` does, and reads the pictures afresh for each round.
 */
#include <string.h>

#include "host/base/clock.h"
#include "host/base/text.h"
#include "host/picture/load.h"
#include "host/server/server.h"

enum { FIRST_PICTURE = 4 };

static volatile sig_atomic_t must_stop;

static void stop(int number)
{
    must_stop = number;
}

static bool play(struct server *server, int64_t rate, char **names, int count,
                 struct scanrig_error *error)
{
    int64_t start_ms = clock_now_ms();
    for (int64_t frame = 0; !must_stop; frame++) {
        struct picture picture;
        int64_t early_ms = start_ms + frame * 1000 / rate - clock_now_ms();
        if (early_ms > 0)
            clock_sleep_ms(early_ms);
        server_tick(server);
        if (!server->feed.watchers)
            continue;
        if (!picture_load(names[frame % count], NULL, &picture, error))
            return false;
        feed_publish(&server->feed, shot_create(&picture, SHOT_CAMERA, 4.0 / 3));
    }
    return true;
}

int main(int argc, char **argv)
{
    struct scanrig_error error = {0};
    int64_t rate;
    if (argc <= FIRST_PICTURE || !text_to_integer(argv[3], "the rate", 1, 1000, &rate, &error))
        return 2;
    signal(SIGPIPE, SIG_IGN);
    signal(SIGTERM, stop);
    struct server_options options = {"0", argv[1], .modem = strcmp(argv[2], "-") ? argv[2] : NULL};
    struct server *server = server_open(&options, &error);
    bool played = server && printf("{\"url\": \"%s\"}\n", server->url) && fflush(stdout) == 0 &&
                  play(server, rate, argv + FIRST_PICTURE, argc - FIRST_PICTURE, &error);
    server_close(server);
    if (!played)
        text_print_error("film_server", &error);
    return !played;
}
