/* A finger on the board's buttons, whose contacts bounce. */
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "host/base/random.h"
#include "host/base/text.h"
#include "sim/part.h"

enum { BUTTONS = 3, MOST_PRESSES = 256, BOUNCE_MS = 3, HELD_MS = 25, LONGEST_RUN_MS = 86400000 };

static const char *const names[] = {"previous", "pause", "next", NULL};
static const char *const pin_names[] = {"button_previous", "button_pause", "button_next"};

struct finger {
    struct part part;
    uint8_t *pins[BUTTONS];
    uint64_t random;
    double now_ms, clock_ms, free_ms; /* the next press may begin at `free_ms` */
    struct press {
        int button;
        double ms;
    } presses[MOST_PRESSES]; /* a ring, in order */
    unsigned first, end;
    int file; /* -1 if there is none */
    char word[16];
    size_t word_length;
};

static bool add_press(struct finger *finger, const char *name, double ms, const char *option,
                      struct scanrig_error *error)
{
    struct press press = {.ms = ms};
    if (finger->end - finger->first == MOST_PRESSES)
        return error_set_cause(error, SCANRIG_BAD_ARGUMENT, "%s: over %d presses are waiting",
                               option, MOST_PRESSES);
    if (!text_to_choice(name, option, names, &press.button, error))
        return false;
    if (press.ms < finger->free_ms)
        press.ms = finger->free_ms;
    finger->free_ms = press.ms + 2 * HELD_MS;
    finger->presses[finger->end++ % MOST_PRESSES] = press;
    return true;
}

static void rise(struct part *part)
{
    struct finger *finger = (struct finger *)part;
    const struct press *press = &finger->presses[finger->first % MOST_PRESSES];
    finger->now_ms += finger->clock_ms;
    if (finger->first == finger->end || finger->now_ms < press->ms)
        return;
    double ms = finger->now_ms - press->ms;
    bool is_down = ms < HELD_MS, is_over = ms >= HELD_MS + BOUNCE_MS;
    bool bounces = ms < BOUNCE_MS || (!is_down && !is_over);
    *finger->pins[press->button] = bounces ? random_below(&finger->random, 2) : is_down;
    finger->first += is_over;
}

static void poll_file(struct part *part)
{
    struct finger *finger = (struct finger *)part;
    struct scanrig_error error = {0};
    for (char letter; finger->file >= 0 && read(finger->file, &letter, 1) == 1;) {
        if (letter > ' ' && finger->word_length + 1 < sizeof finger->word)
            finger->word[finger->word_length++] = letter;
        if (letter > ' ' || !finger->word_length)
            continue;
        finger->word[finger->word_length] = 0;
        finger->word_length = 0;
        if (!add_press(finger, finger->word, finger->now_ms, "--press-from", &error))
            text_print_error("scanrig-sim", &error);
    }
}

static void destroy(struct part *part)
{
    struct finger *finger = (struct finger *)part;
    if (finger->file >= 0)
        close(finger->file);
    free(finger);
}

static bool parse_presses(struct finger *finger, const char *text, struct scanrig_error *error)
{
    while (text && *text) {
        char item[64], *time = item;
        int length = (int)strcspn(text, ",");
        double ms;
        snprintf(item, sizeof item, "%.*s", length, text);
        strsep(&time, "@");
        if (!text_to_real(time ? time : "", "the time after @ in --press", 0, LONGEST_RUN_MS, &ms,
                          error) ||
            !add_press(finger, item, ms, "--press", error))
            return false;
        text += length + (text[length] == ',');
    }
    return true;
}

static bool attach(const struct part_socket *socket, struct part **part,
                   struct scanrig_error *error)
{
    const char *presses = options_text("press"), *path = options_text("press-from");
    if (!presses && !path)
        return true;
    if (!part_require_pin(socket, pin_names[0], presses ? "press" : "press-from", error))
        return false;
    struct finger *finger = malloc(sizeof *finger);
    if (!finger)
        return error_no_memory(error);
    *finger = (struct finger){
        .part = {.rise = rise, .poll = poll_file, .destroy = destroy},
        .random = socket->seed,
        .clock_ms = 1000 / socket->clock_hz,
        .file = path ? open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC) : -1,
    };
    *part = &finger->part;
    if (path && finger->file < 0)
        return error_from_errno(error, path);
    for (int button = 0; button < BUTTONS; button++)
        finger->pins[button] = part_pin(socket, pin_names[button]);
    return parse_presses(finger, presses, error);
}

static struct options_entry options[] = {
    {"press", "A@MS,B@MS", "press previous, pause or next, in turn, at these times", NULL},
    {"press-from", "FILE", "press each button that is named in a growing file or a FIFO", NULL},
    {0},
};

const struct part_type finger_part = {options, attach};
