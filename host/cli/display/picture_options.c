/* Options that several commands have for pictures. */
#include "host/cli/display/picture_options.h"

#include <string.h>

/* Reads `before` and a number of at least `low`, and moves `*text` past them. */
static bool take_number(const char **text, const char *before, int low, int *value)
{
    if (strncasecmp(*text, before, strlen(before)) != 0)
        return false;
    const char *digits = *text + strlen(before);
    size_t length = strspn(digits, "0123456789");
    long number = length ? strtol(digits, NULL, 10) : -1;
    if (number < low || number > PICTURE_MAX_SIDE)
        return false;
    *value = (int)number;
    *text = digits + length;
    return true;
}

bool cli_option_area(const struct cli *cli, const char *name, enum cli_area_form form,
                     struct picture_area *area, struct scanrig_error *error)
{
    static const char *const examples[] = {"320x200", "320x200, 320x or x200", "320x200+16+8"};
    const char *text = cli_option(cli, name), *rest = text;
    if (!text)
        return true;
    int sides = take_number(&rest, "", 1, &area->width);
    sides += take_number(&rest, "x", 1, &area->height);
    rest += sides == 1 && area->width && strcasecmp(rest, "x") == 0;
    bool whole = sides >= (form == CLI_EITHER_SIDE ? 1 : 2);
    if (whole && form == CLI_WITH_CORNER && *rest)
        whole = take_number(&rest, "+", 0, &area->x) && take_number(&rest, "+", 0, &area->y);
    return (whole && !*rest) ||
           error_set_cause(error, SCANRIG_BAD_ARGUMENT,
                           "--%s must be like %s, with sides of 1 to %d, not '%s'", name,
                           examples[form], PICTURE_MAX_SIDE, text);
}

bool cli_option_size(const struct cli *cli, const char *name, int *width, int *height,
                     struct scanrig_error *error)
{
    struct picture_area area = {.width = *width, .height = *height};
    bool parsed = cli_option_area(cli, name, CLI_BOTH_SIDES, &area, error);
    *width = area.width;
    *height = area.height;
    return parsed;
}

bool cli_screen_options(const struct cli *cli, struct screen_options *options,
                        struct scanrig_error *error)
{
    int fit = SCREEN_FIT;
    bool parsed = cli_option_choice(cli, "fit", screen_fit_names, &fit, error) &&
                  cli_option_integer(cli, "threshold", 0, 255, &options->threshold, error);
    options->fit = fit;
    options->no_dither = cli_option(cli, "no-dither");
    options->use_threshold = cli_option(cli, "threshold");
    return parsed;
}

bool cli_viewer_options(const struct cli *cli, struct viewer_wishes *wishes,
                        struct scanrig_error *error)
{
    *wishes = (struct viewer_wishes){.for_tv = cli_option(cli, "tv") != NULL};
    int mode = cli_option(cli, "threshold") ? VIEWER_MONO : VIEWER_COLOUR;
    bool parsed = cli_screen_options(cli, &wishes->screen, error) &&
                  cli_option_choice(cli, "mode", viewer_mode_names, &mode, error) &&
                  cli_option_size(cli, "size", &wishes->raw_width, &wishes->raw_height, error);
    wishes->mode = mode;
    return parsed;
}
