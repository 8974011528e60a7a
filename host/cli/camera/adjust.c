/* scanrig adjust */
#include "host/cli/camera/camera_options.h"
#include "host/cli/remote/remote.h"
#include "host/describe/describe.h"

void adjust_report(const struct cli *cli, json_t *camera)
{
    const char *standard = "";
    int brightness = 0, contrast = 0, saturation = 0, left = 0, top = 0;
    json_unpack(camera, "{ss si si si si si}", "standard", &standard, "brightness", &brightness,
                "contrast", &contrast, "saturation", &saturation, "left", &left, "top", &top);
    cli_report_line(
        cli, "--standard %s --brightness %d --contrast %d --saturation %d --left %d --top %d",
        standard, brightness, contrast, saturation, left, top);
    cli_report_json(cli, camera);
}

static bool run(struct cli *cli, struct scanrig_error *error)
{
    struct scanrig_camera camera;
    if (!camera_options_apply(cli, &camera, error))
        return false;
    adjust_report(cli, describe_camera(&camera));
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
