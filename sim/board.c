/* The boards and profiles that the virtual rig can be. */
#include "sim/board.h"

#include <string.h>

#include "host/base/bytes.h"
#include "host/base/text.h"

/* tops.inc has a TOP(board, profile, factory) for each file rtl/boards/BOARD/BOARD_PROFILE.v. */
#define TOP(board, profile, factory) dut_factory factory;
#include "tops.inc"
#undef TOP

static const struct board tops[] = {
#define TOP(board, its_profile, factory)                                                           \
    {.name = (board), .profile = (its_profile), .create = (factory)},
#include "tops.inc"
#undef TOP
};

static const struct board boards[] = {
    {"icebreaker", .oscillator_hz = 12e6, .usb_buffer_bytes = 4096, .usb_most_baud = 12000000},
    {"ulx3s", .oscillator_hz = 25e6, .usb_buffer_bytes = 512, .usb_most_baud = 3000000},
};

bool board_find(const char *name, const char *profile, struct board *board,
                struct scanrig_error *error)
{
    const char *names[COUNT_OF(boards) + 1] = {0}, *profiles[COUNT_OF(tops) + 1] = {0};
    dut_factory *factories[COUNT_OF(tops)] = {0};
    int index;
    for (size_t i = 0; i < COUNT_OF(boards); i++)
        names[i] = boards[i].name;
    if (!text_to_choice(name, "--board", names, &index, error))
        return false;
    *board = boards[index];

    for (size_t i = 0, count = 0; i < COUNT_OF(tops); i++) {
        if (strcmp(tops[i].name, board->name) == 0) {
            factories[count] = tops[i].create;
            profiles[count++] = tops[i].profile;
        }
    }
    if (!text_to_choice(profile, "--profile", profiles, &index, error))
        return error_prefix(error, "%s", board->name);
    board->profile = profiles[index];
    board->create = factories[index];
    return true;
}
