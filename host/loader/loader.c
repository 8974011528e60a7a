/* Writes a bitstream to a board's flash, by running openFPGALoader. */
#include "host/loader/loader.h"

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <poll.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "host/base/clock.h"
#include "host/base/profiles.h"

enum { LONGEST_SILENCE_S = 120 };

/* openFPGALoader has no board called icebreaker. */
static const struct board {
    const char *name, *loader_name, *suffix;
} boards[] = {{"icebreaker", "ice40_generic", "bin"}, {"ulx3s", "ulx3s", "bit"}};

static bool find_board(struct loader_job *job, const struct board **board,
                       struct scanrig_error *error)
{
    struct profile profile;
    if (!profile_find(job->board, job->profile, &profile, error))
        return false;
    job->board = profile.board;
    job->profile = profile.name;
    for (*board = boards; strcmp((*board)->name, job->board) != 0;)
        ++*board;
    return true;
}

static bool find_bitstream(struct loader_job *job, const struct board *board,
                           struct scanrig_error *error)
{
    if (job->bitstream) {
        snprintf(job->path, sizeof job->path, "%s%s", *job->bitstream == '-' ? "./" : "",
                 job->bitstream);
        return access(job->path, R_OK) == 0 || error_from_errno(error, job->path);
    }
    char *self = realpath("/proc/self/exe", NULL);
    snprintf(job->path, sizeof job->path, "%s/bitstreams/%s-%s.%s",
             self ? dirname(dirname(self)) : "build", job->board, job->profile, board->suffix);
    free(self);
    if (access(job->path, R_OK) == 0)
        return true;
    error_from_errno(error, job->path);
    return error_hint(error, "Build it with 'make bitstream BOARD=%s PROFILE=%s'.", job->board,
                      job->profile);
}

static bool start(const struct loader_job *job, const struct board *board, int output, pid_t *child,
                  struct scanrig_error *error)
{
    const char *words[] = {"openFPGALoader",
                           "-b",
                           board->loader_name,
                           "-f",
                           "--verify",
                           job->path,
                           job->serial ? "--ftdi-serial" : NULL,
                           job->serial,
                           NULL};
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&actions, output, STDERR_FILENO);
    int result = posix_spawnp(child, words[0], &actions, NULL, (char **)words, environ);
    posix_spawn_file_actions_destroy(&actions);
    if (result == 0)
        return true;
    error_set(error, "cannot run openFPGALoader: %s", strerror(result));
    return error_hint(error, "Install it: sudo apt-get install openfpgaloader");
}

/* On iCE40, version 0.10 exits with 0 after a failed verify or a board that does not start, so its
 * words are watched too. Returns false if it has to be stopped. */
static bool watch(const struct loader_job *job, int input, bool *complained)
{
    enum { KEPT = 32 }; /* from the last read, for words that straddle two */
    char text[KEPT + 1024 + 1];
    memset(text, ' ', KEPT);
    for (int64_t heard = clock_now_ms(); clock_now_ms() - heard < LONGEST_SILENCE_S * 1000;) {
        if (job->interrupt && *job->interrupt)
            return false;
        if (poll(&(struct pollfd){.fd = input, .events = POLLIN}, 1, 100) <= 0)
            continue;
        ssize_t size = read(input, text + KEPT, sizeof text - KEPT - 1);
        if (size <= 0)
            return true;
        heard = clock_now_ms();
        fwrite(text + KEPT, 1, size, job->log);
        text[KEPT + size] = '\0';
        *complained |= strstr(text, "FAIL") || strstr(text, "Verification failed");
        memmove(text, text + size, KEPT);
    }
    return false;
}

bool loader_flash(struct loader_job *job, struct scanrig_error *error)
{
    const struct board *board;
    int ends[2], status = 0;
    pid_t child;
    if (!find_board(job, &board, error) || !find_bitstream(job, board, error))
        return false;
    if (pipe2(ends, O_CLOEXEC) != 0)
        return error_from_errno(error, "cannot run openFPGALoader");
    bool started = start(job, board, ends[1], &child, error), complained = false;
    close(ends[1]);
    bool ended = started && watch(job, ends[0], &complained);
    close(ends[0]);
    if (!started)
        return false;
    if (!ended)
        kill(child, SIGKILL);
    while (waitpid(child, &status, 0) < 0 && errno == EINTR)
        continue;
    if (status == 0 && !complained)
        return true;
    error_set(error,
              ended ? "openFPGALoader could not flash the %s" : "flashing the %s was cut short",
              job->board);
    return error_hint(error, "Check the cable, close other programs that use the board, and make "
                             "sure that you are in the plugdev group. Then flash again.");
}
