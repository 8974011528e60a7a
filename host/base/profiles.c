/* The boards and profiles that this build has. */
#include "host/base/profiles.h"

#include <string.h>

#include "host/base/bytes.h"
#include "host/base/text.h"
#include "link_map.h"

static const struct profile tops[] = {
#define TOP(board, name, module) {board, name, 0},
#include "tops.inc"
#undef TOP
};

bool profile_find(const char *board, const char *name, struct profile *profile,
                  struct scanrig_error *error)
{
    static const char *const boards[] = {IDENTITY_BOARD_NAMES, NULL};
    const char *names[COUNT_OF(tops) + 1] = {0};
    int indexes[COUNT_OF(tops)] = {0}, choice;
    if (!text_to_choice(board, "the board", boards, &choice, error))
        return false;
    board = boards[choice];

    for (int index = 0, count = 0; index < (int)COUNT_OF(tops); index++) {
        if (strcmp(tops[index].board, board) == 0) {
            indexes[count] = index;
            names[count++] = tops[index].name;
        }
    }
    if (!text_to_choice(name, "the profile", names, &choice, error))
        return error_prefix(error, "%s", board);
    *profile = (struct profile){board, names[choice], indexes[choice]};
    return true;
}
