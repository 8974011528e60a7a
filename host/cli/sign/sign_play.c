/* scanrig sign text and sign play */
#include <string.h>

#include "host/cli/sign/sign.h"
#include "host/sign/rig/send.h"

enum { MOST_TEXT_BYTES = 1 << 16 };

/* --colour is capture's switch, so the colour of text is --ink. */
static bool read_style(const struct cli *cli, struct sign_style *style, struct scanrig_error *error)
{
    *style = sign_default_style;
    for (const char *const *key = sign_style_keys; *key; key++) {
        const char *value = cli_option(cli, strcmp(*key, "colour") ? *key : "ink");
        if (value && !sign_style_set(style, *key, strcmp(*key, "wrap") ? value : "true", error))
            return false;
    }
    return true;
}

bool cli_sign_message(const struct cli *cli, enum sign_span_kind kind, const char *text,
                      struct sign_playlist *playlist, struct scanrig_error *error)
{
    *playlist = (struct sign_playlist){0};
    struct sign_style style;
    struct file_content typed = {(uint8_t *)text, strlen(text)}, piped = {0};
    const char *glyphs = cli_option(cli, "glyphs");
    bool is_piped = strcmp(text, "-") == 0;
    bool made = read_style(cli, &style, error) &&
                (!is_piped || file_load(text, MOST_TEXT_BYTES, &piped, error)) &&
                sign_playlist_of_span(kind, is_piped ? &piped : &typed, &style, playlist, error) &&
                (!glyphs || sign_playlist_use_glyphs(playlist, glyphs, error));
    free(piped.data);
    return made;
}

bool cli_sign_send(struct cli *cli, const struct sign_playlist *playlist,
                   struct sign_program *program, struct scanrig_error *error)
{
    struct scanrig_panel panel;
    return cli_connect(cli, error) && scanrig_sign_get_panel(cli->rig, &panel, error) &&
           sign_program_of_playlist(playlist, &panel, program, error) &&
           sign_send(cli->rig, program, error);
}

static bool play(struct cli *cli, const struct sign_playlist *playlist, struct scanrig_error *error)
{
    struct sign_program program = {0};
    bool sent = cli_sign_send(cli, playlist, &program, error);
    if (sent)
        cli_report_json(cli, describe_program(playlist, &program));
    sign_program_destroy(&program);
    return sent;
}

static bool run_text(struct cli *cli, struct scanrig_error *error)
{
    struct sign_playlist playlist;
    bool sent = cli_sign_message(cli, SIGN_TEXT, cli->operands[0], &playlist, error) &&
                play(cli, &playlist, error);
    sign_playlist_destroy(&playlist);
    return sent;
}

static bool run_play(struct cli *cli, struct scanrig_error *error)
{
    struct sign_playlist playlist;
    bool sent =
        sign_playlist_load(cli->operands[0], &playlist, error) && play(cli, &playlist, error);
    sign_playlist_destroy(&playlist);
    return sent;
}

static const struct cli_option text_options[] = {
    CLI_SIGN_LOOK_OPTIONS,
    {"enter", "EFFECT", "how it comes", 0},
    {"exit", "EFFECT", "how it goes", 0},
    {"speed", "N", "pixels a second, from 1 to 960 (default: 60)", 0},
    {"hold", "SECONDS", "between the two effects (default: 3)", 0},
    {"align", "SIDE", "left, centre (the default) or right", 0},
    {"wrap", NULL, "break it into lines and pages, between words", 0},
    {0},
};

const struct cli_command sign_text_command = {
    .name = "sign text",
    .operands = "TEXT",
    .summary = "Show one message on the LED sign; it scrolls if it does not fit",
    .details = "No character in TEXT is markup. A TEXT of - is standard input.\n"
               "The effects are still, scroll-left, scroll-right, scroll-up, scroll-down, wipe,\n"
               "curtain, blink, dissolve and fade.",
    .options = text_options,
    .examples = "scanrig sign text 'สวัสดี Hello'\n"
                "scanrig sign text OPEN --ink green --enter curtain --exit fade\n",
    .run = run_text,
};

const struct cli_command sign_play_command = {
    .name = "sign play",
    .operands = "PLAYLIST",
    .summary = "Send a playlist to the LED sign, which then plays it by itself",
    .details = "If it shows the time and the sign's clock is not set, that is set from the PC's.\n"
               "docs/playlist.md has all that a playlist can say. This is one:\n\n"
               "  version: 1\n"
               "  messages:\n"
               "    - text: \"Welcome\"\n"
               "      enter: wipe\n"
               "    - clock: \"%H:%M\"",
    .examples = "scanrig sign play examples/shop.yaml\n",
    .run = run_play,
};
