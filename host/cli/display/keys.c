/* Keys as they are pressed. */
#include "host/cli/display/keys.h"

#include <poll.h>
#include <termios.h>
#include <unistd.h>

#include "host/base/bytes.h"
#include "host/base/clock.h"
#include "host/cli/cli.h"

enum { SEQUENCE_WAIT_MS = 30, LONGEST_SEQUENCE = 16 };

static const int signals[] = {SIGINT,  SIGTERM, SIGHUP,  SIGPIPE, SIGQUIT, SIGTSTP,
                              SIGABRT, SIGSEGV, SIGUSR1, SIGUSR2, SIGALRM};
static struct sigaction earlier_actions[COUNT_OF(signals)];
static struct termios earlier_settings;
static volatile sig_atomic_t is_taken;

void keys_close(void)
{
    if (!is_taken)
        return;
    tcsetattr(STDIN_FILENO, TCSANOW, &earlier_settings);
    for (size_t i = 0; i < COUNT_OF(signals); i++)
        sigaction(signals[i], &earlier_actions[i], NULL);
    is_taken = false;
}

static void pass_on_signal(int number)
{
    keys_close();
    raise(number);
}

/* A background job that touched the terminal would be stopped. */
bool keys_open(void)
{
    if (is_taken)
        return true;
    pid_t foreground = tcgetpgrp(STDIN_FILENO);
    if (cli_interrupted || (foreground > 0 && foreground != getpgrp()) ||
        tcgetattr(STDIN_FILENO, &earlier_settings) != 0)
        return false;
    sigset_t all, earlier_mask;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &earlier_mask);
    struct sigaction action = {.sa_handler = pass_on_signal, .sa_mask = all};
    for (size_t i = 0; i < COUNT_OF(signals); i++)
        sigaction(signals[i], &action, &earlier_actions[i]);
    struct termios raw = earlier_settings;
    raw.c_lflag &= ~(ICANON | ECHO);
    raw.c_cc[VMIN] = raw.c_cc[VTIME] = 0;
    tcsetattr(STDIN_FILENO, TCSANOW, &raw);
    is_taken = true;
    sigprocmask(SIG_SETMASK, &earlier_mask, NULL);
    return true;
}

static int read_byte(int wait_ms)
{
    struct pollfd input = {.fd = STDIN_FILENO, .events = POLLIN};
    uint8_t byte;
    return poll(&input, 1, wait_ms) > 0 && is_taken && read(STDIN_FILENO, &byte, 1) == 1 ? byte
                                                                                         : KEY_NONE;
}

/* Arrows are ESC [ or ESC O and a letter; Page Up and Page Down are ESC [ 5 ~ and ESC [ 6 ~. */
static int read_sequence(void)
{
    int opener = read_byte(SEQUENCE_WAIT_MS);
    if (opener != '[' && opener != 'O')
        return opener == KEY_NONE ? KEY_ESCAPE : 0;
    int first = read_byte(SEQUENCE_WAIT_MS), last = first;
    for (int length = 0; last >= ' ' && last < '@' && length < LONGEST_SEQUENCE; length++)
        last = read_byte(SEQUENCE_WAIT_MS);
    if (last == 'A' || last == 'D' || (first == '5' && last == '~'))
        return KEY_BACK;
    return last == 'B' || last == 'C' || (first == '6' && last == '~') ? KEY_FORWARD : 0;
}

int keys_wait(int wait_ms)
{
    if (!keys_open()) {
        clock_sleep_ms(wait_ms);
        return KEY_NONE;
    }
    int key = read_byte(wait_ms);
    return key == KEY_ESCAPE ? read_sequence() : key;
}
