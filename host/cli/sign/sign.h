/* What the sign commands share. */
#ifndef HOST_CLI_SIGN_SIGN_H
#define HOST_CLI_SIGN_SIGN_H

#include "host/cli/cli.h"
#include "host/describe/describe.h"

/* A playlist of one span, in the style that the options give. A `text` of "-" is standard input.
 * Destroy the playlist even if this fails. */
bool cli_sign_message(const struct cli *cli, enum sign_span_kind kind, const char *text,
                      struct sign_playlist *playlist, struct scanrig_error *error);

/* Sets the clock too, if the playlist needs it and it is not set. The caller destroys `program`. */
bool cli_sign_send(struct cli *cli, const struct sign_playlist *playlist,
                   struct sign_program *program, struct scanrig_error *error);

/* A date and a time, a time of today, or with null the PC's own. */
bool cli_sign_time(const char *text, struct tm *time, int *hundredths, struct scanrig_error *error);

// clang-format off
#define CLI_SIGN_LOOK_OPTIONS \
    {"ink", "COLOUR", "white (the default), red, green, yellow, blue... or '#RRGGBB'", 0}, \
    {"font", "FONT", "an installed family, or a TrueType or BDF file (default: Loma)", 0}, \
    {"height", "ROWS", "of a line, with room for stacked marks (default: 32)", 0}, \
    {"glyphs", "FILE", "your own glyphs", 0}
// clang-format on

#endif
