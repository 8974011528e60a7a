/* A Hayes modem on a serial port: calling, answering and hanging up. */
#include "host/modem/hayes.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include "host/base/bytes.h"
#include "host/base/clock.h"

enum { REPLY_MS = 1500, CALL_MS = 90000, STEP_MS = 100, DTR_MS = 200, GUARD_MS = 1100 };
enum { LINE_SIZE = 128, LONGEST_NUMBER = 40, SLOWEST_RATE = 300, FASTEST_RATE = 33600 };

enum result { SILENCE, OK, CONNECT, RING, NO_CARRIER, REFUSED, NO_DIALTONE, BUSY, NO_ANSWER, GONE };

static const struct {
    const char *words;
    enum result result;
} results[] = {
    {"OK", OK},         {"CONNECT", CONNECT},         {"NO CARRIER", NO_CARRIER},
    {"ERROR", REFUSED}, {"NO DIALTONE", NO_DIALTONE}, {"NO DIAL TONE", NO_DIALTONE},
    {"BUSY", BUSY},     {"NO ANSWER", NO_ANSWER},     {"DELAYED", REFUSED},
    {"RING", RING},     {"BLACKLISTED", REFUSED},
};

/* A modem that reports the port's rate, or none, is taken to have the fastest that a line has. */
static enum result interpret(struct modem *modem, const char *line)
{
    for (size_t i = 0; i < COUNT_OF(results); i++) {
        size_t length = strlen(results[i].words);
        if (strncmp(line, results[i].words, length) != 0 || (line[length] && line[length] != ' '))
            continue;
        long rate = strtol(line + length, NULL, 10);
        if (results[i].result == CONNECT)
            modem->rate = rate < SLOWEST_RATE ? FASTEST_RATE : (int)MIN(rate, FASTEST_RATE);
        return results[i].result;
    }
    return SILENCE;
}

/* A byte at a time, so that nothing after CONNECT is taken from the call. */
static enum result listen_for_result(struct modem *modem, int wait_ms, bool minds_rings)
{
    char line[LINE_SIZE], byte;
    size_t length = 0;
    for (int64_t end_ms = clock_now_ms() + wait_ms; clock_now_ms() < end_ms;) {
        if (wait_ms > REPLY_MS && *modem->interrupt)
            break; /* the short waits go on, since hanging up needs them */
        if (poll(&(struct pollfd){modem->port, POLLIN, 0}, 1, STEP_MS) <= 0)
            continue;
        ssize_t got = read(modem->port, &byte, 1);
        if (got == 0 || (got < 0 && errno != EAGAIN && errno != EINTR))
            return GONE;
        if (got == 1 && byte != '\r' && byte != '\n') {
            line[length] = byte;
            length += length + 1 < sizeof line;
        } else if (got == 1) {
            line[length] = '\0';
            length = 0;
            enum result result = interpret(modem, line);
            if (result != SILENCE && (minds_rings || result != RING))
                return result;
        }
    }
    return SILENCE;
}

static enum result command(struct modem *modem, const char *text, const char *more, int wait_ms)
{
    tcflush(modem->port, TCIFLUSH);
    if (dprintf(modem->port, "%s%s\r", text, more) < 0)
        return errno == EAGAIN ? SILENCE : GONE;
    return listen_for_result(modem, wait_ms, false);
}

static bool explain(const struct modem *modem, enum result result, struct scanrig_error *error)
{
    if (*modem->interrupt)
        return error_interrupted(error);
    switch (result) {
    case BUSY:
        return error_set_cause(error, SCANRIG_BUSY, "BUSY: the line is in use") ||
               error_hint(error, "Call again later.");
    case NO_CARRIER:
    case NO_ANSWER:
        return error_set(error, "%s: no modem answered",
                         result == NO_ANSWER ? "NO ANSWER" : "NO CARRIER") ||
               error_hint(error, "Check the number, and that 'scanrig serve --modem' runs there.");
    case NO_DIALTONE:
        return error_set(error, "NO DIALTONE: the modem hears no phone line") ||
               error_hint(error, "Check its cable. Behind a switchboard, try --modem-setup ATX3.");
    case GONE:
        return error_set_cause(error, SCANRIG_LINK_LOST, "%s has gone", modem->path);
    case SILENCE:
        return error_set(error, "the modem at %s does not reply", modem->path) ||
               error_hint(error, "Check that it is on, and that this is its port.");
    default:
        return error_set(error, "the modem at %s refused a command", modem->path);
    }
}

/* Dropping DTR ends a call. Where that wire is missing, +++ between two silences does. */
void modem_hang_up(struct modem *modem)
{
    tcflush(modem->port, TCIOFLUSH);
    if (ioctl(modem->port, TIOCMBIC, &(int){TIOCM_DTR}) == 0) {
        clock_sleep_ms(DTR_MS);
        ioctl(modem->port, TIOCMBIS, &(int){TIOCM_DTR});
    }
    enum result result = command(modem, "\rATH0", "", REPLY_MS);
    if (result == OK || result == GONE)
        return;
    if (result != SILENCE)
        clock_sleep_ms(GUARD_MS);
    dprintf(modem->port, "+++");
    listen_for_result(modem, REPLY_MS, false);
    command(modem, "\rATH0", "", REPLY_MS);
}

static bool open_port(struct modem *modem, struct scanrig_error *error)
{
    struct termios raw;
    modem->port = open(modem->path, O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    if (modem->port < 0)
        return error_from_errno(error, modem->path);
    if (tcgetattr(modem->port, &raw) != 0)
        return error_set(error, "%s is not a serial device", modem->path);
    if (flock(modem->port, LOCK_EX | LOCK_NB) != 0)
        return error_set_cause(error, SCANRIG_BUSY, "%s: another program is using it", modem->path);
    cfmakeraw(&raw);
    cfsetspeed(&raw, B115200);
    raw.c_iflag &= ~IXOFF;
    raw.c_cflag |= CLOCAL | CREAD | CRTSCTS | HUPCL;
    return tcsetattr(modem->port, TCSANOW, &raw) == 0 || error_from_errno(error, modem->path);
}

bool modem_open(struct modem *modem, struct scanrig_error *error)
{
    /* No echo; results in words; a true DCD; hang up with DTR; never answer by itself. */
    static const char basics[] = "ATE0Q0V1X4&C1&D2S0=0";
    if (!open_port(modem, error))
        return false;
    enum result result = command(modem, basics, "", REPLY_MS);
    if (result != OK) {
        modem_hang_up(modem);
        result = command(modem, basics, "", REPLY_MS);
    }
    if (result != OK)
        return explain(modem, result, error);
    /* Not every modem knows these: RTS/CTS, and the line's rate after CONNECT. */
    command(modem, "AT&K3", "", REPLY_MS);
    command(modem, "ATW2", "", REPLY_MS);
    result = modem->setup ? command(modem, modem->setup, "", REPLY_MS) : OK;
    return result == OK || explain(modem, result, error) || error_prefix(error, "%s", modem->setup);
}

void modem_close(struct modem *modem)
{
    if (modem->port < 0)
        return;
    tcflush(modem->port, TCOFLUSH); /* or close() waits for a dead device */
    close(modem->port);
    modem->port = -1;
}

static bool reads_dcd(const struct modem *modem)
{
    int wires;
    return ioctl(modem->port, TIOCMGET, &wires) == 0 && wires & TIOCM_CD;
}

bool modem_has_carrier(const struct modem *modem)
{
    return !modem->has_dcd || reads_dcd(modem);
}

static bool connect_with(struct modem *modem, const char *text, const char *more,
                         struct scanrig_error *error)
{
    enum result result = command(modem, text, more, CALL_MS);
    modem->has_dcd = reads_dcd(modem);
    if (result == SILENCE)
        dprintf(modem->port, "\r"); /* any key abandons a call */
    return result == CONNECT || explain(modem, result, error);
}

/* Anything else could end the command, and start another. */
bool modem_check_number(const char *number, struct scanrig_error *error)
{
    size_t length = strspn(number, "0123456789*#+,-()PTWptw!@ ");
    return (strpbrk(number, "0123456789") && !number[length] && length <= LONGEST_NUMBER) ||
           error_set_cause(error, SCANRIG_BAD_ARGUMENT,
                           "a number has up to %d of 0-9 * # + , - ( ) P T W ! @, not '%s'",
                           LONGEST_NUMBER, number);
}

bool modem_dial(struct modem *modem, const char *number, struct scanrig_error *error)
{
    return modem_check_number(number, error) && connect_with(modem, "ATDT", number, error);
}

bool modem_await_ring(struct modem *modem, int wait_ms, bool *rings, struct scanrig_error *error)
{
    enum result result = listen_for_result(modem, wait_ms, true);
    *rings = result == RING;
    return result != GONE || explain(modem, result, error);
}

bool modem_answer(struct modem *modem, struct scanrig_error *error)
{
    return connect_with(modem, "ATA", "", error);
}
