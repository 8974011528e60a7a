/* Answers the phone, and leads each call to the server's line door. */
#include "host/server/answerer.h"

#include "host/base/clock.h"
#include "host/modem/tunnel.h"
#include "host/server/server.h"

enum { RING_WAIT_MS = 60000, RETRY_MS = 1000, LOGIN_WAIT_S = 180 };

static void note(struct answerer *answerer, const char *action, const char *detail,
                 const char *trouble)
{
    journal_add(&answerer->server->journal,
                (struct journal_entry){NULL, "modem", action, detail, trouble, false});
}

static int connect_to_door(void *context)
{
    const struct answerer *answerer = context;
    return door_let_in(&answerer->server->line);
}

/* There is only one line, so a stranger may not keep it. */
static bool check_caller(void *context, struct scanrig_error *error)
{
    const struct answerer *answerer = context;
    return answerer->has_login || clock_now_ms() - answerer->began_ms < LOGIN_WAIT_S * 1000 ||
           error_set(error, "nobody logged in within %d seconds", LOGIN_WAIT_S);
}

static void take_call(struct answerer *answerer)
{
    struct scanrig_error error;
    char rate[32];
    if (!modem_answer(&answerer->modem, &error)) {
        note(answerer, "call", NULL, error.message);
        return;
    }
    answerer->rate = answerer->modem.rate;
    answerer->has_login = false;
    answerer->began_ms = clock_now_ms();
    snprintf(rate, sizeof rate, "%d bit/s", answerer->modem.rate);
    note(answerer, "call", rate, NULL);
    tunnel_run(&answerer->modem,
               &(struct tunnel_options){-1, connect_to_door, check_caller, answerer}, &error);
    modem_hang_up(&answerer->modem);
    note(answerer, "hang-up", error.message, NULL);
}

static void find_modem_again(struct answerer *answerer, const struct scanrig_error *cause)
{
    struct scanrig_error ignored;
    note(answerer, "modem lost", NULL, cause->message);
    do {
        modem_close(&answerer->modem);
        clock_sleep_ms(RETRY_MS);
    } while (!answerer->must_stop && !modem_open(&answerer->modem, &ignored));
}

static void *answer_calls(void *context)
{
    struct answerer *answerer = context;
    while (!answerer->must_stop) {
        struct scanrig_error error;
        bool rings;
        if (!modem_await_ring(&answerer->modem, RING_WAIT_MS, &rings, &error))
            find_modem_again(answerer, &error);
        else if (rings)
            take_call(answerer);
    }
    modem_close(&answerer->modem);
    return NULL;
}

bool answerer_start(struct answerer *answerer, struct server *server, const char *path,
                    const char *setup, struct scanrig_error *error)
{
    answerer->server = server;
    answerer->modem = (struct modem){path, setup, &answerer->must_stop, .port = -1};
    answerer->has_thread = modem_open(&answerer->modem, error) &&
                           (pthread_create(&answerer->thread, NULL, answer_calls, answerer) == 0 ||
                            error_no_memory(error));
    if (!answerer->has_thread)
        modem_close(&answerer->modem);
    return answerer->has_thread;
}

void answerer_stop(struct answerer *answerer)
{
    answerer->must_stop = true;
    if (answerer->has_thread)
        pthread_join(answerer->thread, NULL);
    answerer->has_thread = false;
}
