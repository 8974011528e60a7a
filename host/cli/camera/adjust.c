/* scanrig adjust */
#include "host/cli/camera/camera_options.h"

static bool run(struct cli *cli, struct scanrig_error *error)
{
    struct scanrig_camera camera;
    if (!camera_options_apply(cli, &camera, error))
        return false;
    const char *standard = scanrig_standard_names[camera.standard];
    cli_report_line(
        cli, "--standard %s --brightness %d --contrast %d --saturation %d --left %d --top %d",
        standard, camera.brightness, camera.contrast, camera.saturation, camera.left, camera.top);
    cli_report_json(cli, json_pack("{ss si si si si si}", "standard", standard, "brightness",
                                   camera.brightness, "contrast", camera.contrast, "saturation",
                                   camera.saturation, "left", camera.left, "top", camera.top));
    return true;
}

static const struct cli_option options[] = {
    CAMERA_OPTIONS,
    {"reset", NULL, "start from the defaults", 0},
    {0},
};

const struct cli_command adjust_command = {
    .name = "adjust",
    .operands = "",
    .summary = "Change the camera's picture settings, and print them",
    .details = "They act at once on live video, and stay in the rig until it loses power.",
    .options = options,
    .examples = "scanrig adjust --contrast 120 --brightness -10\n"
                "scanrig adjust --reset --standard ntsc\n",
    .run = run,
};
