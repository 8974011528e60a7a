/* info, and the camera's and the monitor's commands, on a remote rig. */
#include "host/cli/remote/remote.h"
#include "host/fat/slot.h"
#include "host/picture/load.h"
#include "host/picture/save.h"

bool errand_info(struct errand *errand, struct scanrig_error *error)
{
    json_t *rig = errand_describe(errand, error);
    if (!rig)
        return false;
    info_report(errand->cli, rig);
    return true;
}

bool errand_pattern(struct errand *errand, struct scanrig_error *error)
{
    errand_set(errand, "pattern", errand->cli->operands[0]);
    return errand_report(errand, error);
}

bool errand_show(struct errand *errand, struct scanrig_error *error)
{
    const char *name = errand->cli->operands[0];
    bool is_on_card = fat_slot_is_named(name);
    errand_set(errand, is_on_card ? "path" : "name", name);
    if (cli_option(errand->cli, "no-dither"))
        errand_set(errand, "dither", "false");
    if (!is_on_card && !file_load(name, REMOTE_MOST_UPLOAD, &errand->request.body, error))
        return false;
    if (!is_on_card && !errand->request.body.size)
        return error_set(error, "%s: the file is empty", name);
    return errand_report(errand, error);
}

bool errand_slideshow(struct errand *errand, struct scanrig_error *error)
{
    if (!fat_slot_is_named(errand->cli->operands[0]))
        return error_set_cause(error, SCANRIG_BAD_ARGUMENT,
                               "a remote slideshow plays from the rig's card: give card:/DIR");
    return errand_show(errand, error);
}

bool errand_adjust(struct errand *errand, struct scanrig_error *error)
{
    json_t *camera = remote_ask(&errand->remote, &errand->request, error);
    if (!camera)
        return false;
    adjust_report(errand->cli, camera);
    return true;
}

bool errand_capture(struct errand *errand, struct scanrig_error *error)
{
    const char *path = errand->cli->operands[0];
    enum picture_format format;
    struct file_content png = {0};
    struct picture picture = {0};
    if (fat_slot_is_named(path) || !picture_format_of_name(path, &format, error))
        return error_set_cause(error, SCANRIG_BAD_ARGUMENT,
                               "%s: a remote capture is one picture, saved on this computer",
                               path) ||
               error_hint(error, "End it in .png, .bmp or .jpg. For video, read /stream.mjpg.");
    bool saved = remote_fetch(&errand->remote, &errand->request, &png, error) &&
                 picture_decode(&png, errand->remote.place, NULL, &picture, error) &&
                 picture_save_as(&picture, format, path, error);
    if (saved)
        cli_report_json(errand->cli,
                        json_pack("{so si si si ss}", "file", cli_json_text(path), "frames", 1,
                                  "width", picture.width, "height", picture.height, "pixels",
                                  picture.channels == PICTURE_GREY ? "grey" : "colour"));
    picture_destroy(&picture);
    free(png.data);
    return saved;
}
