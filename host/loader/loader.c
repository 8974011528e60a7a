/* Writes a bitstream to a board's flash, by running openFPGALoader. */
#include "host/loader/loader.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "host/base/bytes.h"
#include "host/base/clock.h"
#include "host/base/profiles.h"
#include "host/libscanrig/link/transport.h"
#include "host/loader/bitstream.h"

enum { LONGEST_SILENCE_S = 120 };

/* openFPGALoader has no board called icebreaker. */
static const struct board {
    const char *name, *loader_name;
    struct bitstream_kind kind;
} boards[] = {
    {"icebreaker", "ice40_generic", {"iCE40", "bin", {0x7E, 0xAA, 0x99, 0x7E}, false}},
    {"ulx3s", "ulx3s", {"ECP5", "bit", {0xFF, 0xFF, 0xBD, 0xB3}, true}},
};

#define USUAL_HINT "Check the cable, close other programs that use the board, and flash again."

/* On iCE40, version 0.10 exits with 0 whatever fails once it has the cable, so its words are
 * watched too. The most telling come first. */
static const struct complaint {
    const char *words, *hint;
} complaints[] = {
    {"block protection is set", "The flash is write-protected. --unprotect writes it all the same, "
                                "over any bootloader that it holds."},
    {"mismatch between target", "The bitstream is for another FPGA. A ULX3S must have the 85F."},
    {"does not exist", "Its version must be 0.10 or later."},
    {"Verification failed", USUAL_HINT},
    {"FAIL", USUAL_HINT},
    {"Fail", USUAL_HINT},
    {"Error", USUAL_HINT},
};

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

/* For the iCEBreaker it ignores --ftdi-serial, and takes the first chip of that kind that it sees.
 * A file with no extension it would skip without a word, unless told its type. */
static bool start(const struct loader_job *job, const struct board *board, int output, pid_t *child,
                  struct scanrig_error *error)
{
    int bus, address;
    char place[32];
    struct transport_name name;
    if (!transport_parse(job->device, &name, error) ||
        !transport_locate_usb(name.which, job->board, &bus, &address, error))
        return false;
    snprintf(place, sizeof place, "%d:%d", bus, address);
    // clang-format off
    const char *words[] = {"openFPGALoader", "-b", board->loader_name, "--busdev-num", place,
                           "--file-type", board->kind.suffix, "-f", "--verify", job->path,
                           job->unprotect ? "--unprotect-flash" : NULL, NULL};
    // clang-format on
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

/* Lowers `complaint` to the first that it hears. Returns false if it has to be stopped. */
static bool watch(const struct loader_job *job, int input, size_t *complaint)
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
        for (size_t i = 0; i < *complaint; i++)
            if (strstr(text, complaints[i].words))
                *complaint = i;
        memmove(text, text + size, KEPT);
    }
    return false;
}

bool loader_flash(struct loader_job *job, struct scanrig_error *error)
{
    const struct board *board;
    int ends[2], status = 0;
    pid_t child;
    if (!find_board(job, &board, error) || !bitstream_find(job, &board->kind, error))
        return false;
    if (pipe2(ends, O_CLOEXEC) != 0)
        return error_from_errno(error, "cannot run openFPGALoader");
    bool started = start(job, board, ends[1], &child, error);
    size_t complaint = COUNT_OF(complaints);
    close(ends[1]);
    bool ended = started && watch(job, ends[0], &complaint);
    close(ends[0]);
    if (!started)
        return false;
    if (!ended)
        kill(child, SIGKILL);
    while (waitpid(child, &status, 0) < 0 && errno == EINTR)
        continue;
    bool complained = complaint < COUNT_OF(complaints);
    if (status == 0 && !complained)
        return true;
    error_set(error,
              ended ? "openFPGALoader could not flash the %s" : "flashing the %s was cut short",
              job->board);
    return error_hint(error, "%s", complained ? complaints[complaint].hint : USUAL_HINT);
}
