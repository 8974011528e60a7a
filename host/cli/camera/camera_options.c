/* The picture settings that `adjust`, `capture` and `live` all take. */
#include "host/cli/camera/camera_options.h"

#include <string.h>

bool camera_options_parse(const struct cli *cli, struct scanrig_camera *camera,
                          struct scanrig_error *error)
{
    if (cli_option(cli, "reset"))
        *camera = (struct scanrig_camera){.contrast = 100, .saturation = 100};
    int standard = camera->standard;
    bool parsed =
        cli_option_choice(cli, "standard", scanrig_standard_names, &standard, error) &&
        cli_option_integer(cli, "brightness", INT8_MIN, INT8_MAX, &camera->brightness, error) &&
        cli_option_integer(cli, "contrast", 0, SCANRIG_MOST_PERCENT, &camera->contrast, error) &&
        cli_option_integer(cli, "saturation", 0, SCANRIG_MOST_PERCENT, &camera->saturation,
                           error) &&
        cli_option_integer(cli, "left", -SCANRIG_MOST_LEFT, SCANRIG_MOST_LEFT, &camera->left,
                           error) &&
        cli_option_integer(cli, "top", -SCANRIG_MOST_TOP, SCANRIG_MOST_TOP, &camera->top, error);
    camera->standard = standard;
    return parsed;
}

/* The first parse is so that a typing error needs no rig. */
bool camera_options_apply(struct cli *cli, struct scanrig_camera *camera,
                          struct scanrig_error *error)
{
    struct scanrig_camera before = {0}, after;
    if (!camera_options_parse(cli, &before, error) || !cli_connect(cli, error) ||
        !scanrig_camera_get(cli->rig, &before, error))
        return false;
    after = before;
    camera_options_parse(cli, &after, error);
    if (camera)
        *camera = after;
    return memcmp(&before, &after, sizeof after) == 0 ||
           scanrig_camera_set(cli->rig, &after, error);
}
