/* The boards and profiles that the virtual rig can be. */
#include "sim/board.h"

#include <string.h>

#include "host/base/profiles.h"

#define TOP(board, profile, module) dut_factory module;
#include "tops.inc"
#undef TOP

static dut_factory *const factories[] = {
#define TOP(board, profile, module) module,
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
    struct profile found;
    if (!profile_find(name, profile, &found, error))
        return false;
    const struct board *known = boards;
    while (strcmp(known->name, found.board) != 0)
        known++;
    *board = *known;
    board->profile = found.name;
    board->create = factories[found.index];
    return true;
}
