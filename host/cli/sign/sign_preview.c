/* scanrig sign preview and sign render */
#include <math.h>
#include <string.h>

#include "host/base/bytes.h"
#include "host/base/text.h"
#include "host/cli/sign/sign.h"
#include "host/sign/layout/render.h"
#include "host/sign/preview/film.h"
#include "host/sign/preview/preview.h"
#include "host/sign/rig/panel_size.h"

enum { LONGEST_PREVIEW_S = 3600, USUAL_ROWS = 32 };

static bool choose_panel(struct cli *cli, struct scanrig_panel *panel, struct scanrig_error *error)
{
    const char *size = cli_option(cli, "size");
    *panel = (struct scanrig_panel){0};
    if (size && strcmp(size, "rig") == 0)
        return cli_connect(cli, error) && scanrig_sign_get_panel(cli->rig, panel, error);
    return (!size || sign_parse_size(size, &panel->width, &panel->height, error)) &&
           scanrig_panel_settle(panel, error);
}

static bool film_program(const struct cli *cli, const struct sign_program *program,
                         const struct tm *time, int64_t frames, struct scanrig_error *error)
{
    struct sign_preview preview;
    struct sign_film film = {0};
    bool made = sign_preview_init(&preview, program, time, error) &&
                sign_film_init(&film, cli->operands[1], program->width, program->height,
                               cli_option(cli, "exact") != NULL, error);
    for (int64_t frame = 0; made && frame < frames; frame++) {
        cli_progress("preview", frame, frames);
        sign_preview_advance(&preview);
        made = cli_interrupted
                   ? error_interrupted(error)
                   : sign_film_add(&film, &preview.frame, 1.0 / SIGN_FRAMES_A_SECOND, error);
    }
    made = made && sign_film_finish(&film, error);
    sign_film_destroy(&film);
    sign_preview_destroy(&preview);
    return made;
}

static bool count_frames(double seconds, const struct sign_program *program, int64_t *frames,
                         struct scanrig_error *error)
{
    *frames = seconds < 0 ? program->frames : MAX(llround(seconds * SIGN_FRAMES_A_SECOND), 1);
    if (*frames <= LONGEST_PREVIEW_S * SIGN_FRAMES_A_SECOND)
        return true;
    error_set(error, "one round takes %d seconds, and a preview has at most %d",
              (int)(*frames / SIGN_FRAMES_A_SECOND), LONGEST_PREVIEW_S);
    return error_hint(error, "Preview its start with --seconds.");
}

static bool run_preview(struct cli *cli, struct scanrig_error *error)
{
    const char *length = cli_option(cli, "seconds");
    double seconds = -1;
    int64_t frames;
    int hundredths;
    struct tm time;
    struct scanrig_panel panel;
    struct sign_playlist playlist = {0};
    struct sign_program program = {0};
    bool made =
        (!length || text_to_real(length, "--seconds", 0, LONGEST_PREVIEW_S, &seconds, error)) &&
        cli_sign_time(cli_option(cli, "time"), &time, &hundredths, error) &&
        choose_panel(cli, &panel, error) &&
        sign_playlist_load(cli->operands[0], &playlist, error) &&
        sign_program_of_playlist(&playlist, &panel, &program, error) &&
        count_frames(seconds, &program, &frames, error) &&
        film_program(cli, &program, program.shows_time ? &time : NULL, frames, error);
    if (made)
        cli_report_json(cli, describe_program(&playlist, &program));
    sign_program_destroy(&program);
    sign_playlist_destroy(&playlist);
    return made;
}

static void list_glyph(void *glyphs, const struct shape_glyph *glyph, int x, int y)
{
    json_array_append_new(glyphs, json_pack("{so si si s[ii] s[iiii]}", "font",
                                            cli_json_text(glyph->font->name), "size", glyph->size,
                                            "glyph", glyph->id, "pen", glyph->pen_x, glyph->pen_y,
                                            "ink", x, y, glyph->ink.width, glyph->ink.height));
}

static bool render(const struct cli *cli, const struct sign_playlist *playlist,
                   enum picture_format format, struct scanrig_error *error)
{
    int rows = playlist->messages->style.height;
    struct sign_layout layout;
    struct picture picture = {0};
    json_t *glyphs = json_array();
    bool made = sign_layout_init(&layout, 0, rows ? rows : USUAL_ROWS, error);
    layout.watch = list_glyph;
    layout.context = glyphs;
    made = made && sign_render(&layout, playlist, &picture, error) &&
           picture_save_as(&picture, format, cli->operands[1], error);
    if (made && strcmp(cli->operands[1], "-") != 0)
        cli_report_json(cli, json_pack("{si si sO}", "width", picture.width, "height",
                                       picture.height, "glyphs", glyphs));
    json_decref(glyphs);
    picture_destroy(&picture);
    sign_layout_destroy(&layout);
    return made;
}

static bool run_render(struct cli *cli, struct scanrig_error *error)
{
    enum picture_format format = PICTURE_PNG;
    struct sign_playlist playlist = {0};
    bool made = (strcmp(cli->operands[1], "-") == 0 ||
                 picture_format_of_name(cli->operands[1], &format, error)) &&
                cli_sign_message(cli, SIGN_TEXT, cli->operands[0], &playlist, error) &&
                render(cli, &playlist, format, error);
    sign_playlist_destroy(&playlist);
    return made;
}

static const struct cli_option preview_options[] = {
    {"size", "WxH", "the panel's: 64x32 (the default), column, or rig to ask the rig", 0},
    {"seconds", "N", "how much of it (default: one round)", 0},
    {"time", "TIME", "the clock at the start, as for 'sign clock' (default: now)", 0},
    {"exact", NULL, "one pixel for each LED, and every refresh", 0},
    {0},
};

const struct cli_command sign_preview_command = {
    .name = "sign preview",
    .operands = "PLAYLIST OUT",
    .summary = "Make a GIF of what the LED sign would show; needs no rig",
    .details = "An OUT that ends in .png has only the last moment.",
    .options = preview_options,
    .examples = "scanrig sign preview examples/shop.yaml shop.gif\n"
                "scanrig sign preview examples/shop.yaml shop.png --size column --seconds 2\n",
    .run = run_preview,
};

static const struct cli_option render_options[] = {CLI_SIGN_LOOK_OPTIONS, {0}};

const struct cli_command sign_render_command = {
    .name = "sign render",
    .operands = "TEXT OUT",
    .summary = "Draw a line of text as the LED sign would, a pixel for each LED; needs no rig",
    .details = "A TEXT of - is standard input, in UTF-8, UTF-16 or Windows-874.\n"
               "An OUT of - is a PNG on standard output. --json lists the glyphs and their places.",
    .options = render_options,
    .examples = "scanrig sign render 'น้ำดื่ม 10 บาท' water.png --height 16\n"
                "scanrig sign render - notice.png <notice.txt\n",
    .run = run_render,
};
