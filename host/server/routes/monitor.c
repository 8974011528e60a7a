/* What the monitor shows: a pattern, a picture or a slideshow. */
#include "host/describe/describe.h"
#include "host/server/routes/routes.h"

enum { USUAL_DELAY_S = 5, LONGEST_DELAY_S = 86400 };

bool route_pattern(struct request *request, struct scanrig_error *error)
{
    int pattern = 0;
    if (!request_require(request, "pattern", error) ||
        !request_choice(request, "pattern", scanrig_pattern_names, &pattern, error) ||
        !scanrig_show_pattern(request->rig, pattern, error))
        return false;
    request->server->station.use = MONITOR_PATTERN;
    return reply_json(request, json_pack("{ss}", "pattern", scanrig_pattern_names[pattern]));
}

static bool read_wishes(const struct request *request, struct viewer_wishes *wishes,
                        struct scanrig_error *error)
{
    bool dithers = true, has_threshold = request_field(request, "threshold");
    int fit = SCREEN_FIT, mode = has_threshold ? VIEWER_MONO : VIEWER_COLOUR, threshold = 0;
    bool parsed = request_choice(request, "fit", screen_fit_names, &fit, error) &&
                  request_choice(request, "mode", viewer_mode_names, &mode, error) &&
                  request_flag(request, "dither", &dithers, error) &&
                  request_integer(request, "threshold", 0, 255, &threshold, error);
    *wishes = (struct viewer_wishes){.mode = mode,
                                     .screen = {.fit = fit,
                                                .no_dither = !dithers,
                                                .use_threshold = has_threshold,
                                                .threshold = threshold}};
    return parsed;
}

static bool load_picture(struct request *request, const struct picture_load_options *options,
                         const char *name, struct animation *animation, struct scanrig_error *error)
{
    char path[REQUEST_PATH_SIZE];
    if (!request_field(request, "path") == !request->body.size)
        return error_set_cause(error, SCANRIG_BAD_ARGUMENT,
                               "give either a picture as the body, or the field 'path'");
    if (request->body.size) {
        struct file_content file = request->body;
        request->body = (struct file_content){0};
        return animation_decode(&file, name, options, animation, error);
    }
    struct shelf shelf = {.rig = request->rig};
    bool loaded = request_card_path(request, path, error) &&
                  shelf_load(&shelf, path, options, animation, error);
    shelf_destroy(&shelf);
    return loaded;
}

/* An animation would keep the rig from everyone else, so only its first frame is shown. */
bool route_show(struct request *request, struct scanrig_error *error)
{
    const char *name = request_field(request, request->body.size ? "name" : "path");
    struct viewer_wishes wishes;
    struct animation animation;
    struct viewer viewer;
    name = name ? name : "the upload";
    if (!read_wishes(request, &wishes, error))
        return false;
    struct picture_load_options options = viewer_load_options(&wishes);
    if (!load_picture(request, &options, name, &animation, error))
        return false;
    bool shown = viewer_init(&viewer, request->rig, &wishes, error) &&
                 viewer_show(&viewer, &animation.frame, false, error);
    if (shown) {
        request->server->station.use = MONITOR_PICTURE;
        reply_json(request, json_pack("{so si si si}", "picture", describe_text(name), "width",
                                      viewer.width, "height", viewer.height, "frames", 1));
    }
    viewer_destroy(&viewer);
    animation_destroy(&animation);
    return shown;
}

bool route_slideshow_start(struct request *request, struct scanrig_error *error)
{
    struct show_plan plan = {.delay = USUAL_DELAY_S};
    return request_card_path(request, plan.folder, error) &&
           read_wishes(request, &plan.wishes, error) &&
           request_real(request, "delay", 0, LONGEST_DELAY_S, &plan.delay, error) &&
           request_flag(request, "loop", &plan.loops, error) &&
           show_runner_start(&request->server->show, &plan, error) &&
           reply_json(request, json_object());
}

bool route_slideshow_steer(struct request *request, struct scanrig_error *error)
{
    int button = 0;
    return request_require(request, "press", error) &&
           request_choice(request, "press", show_button_names, &button, error) &&
           show_runner_steer(&request->server->show, button, error) &&
           reply_json(request, json_object());
}

bool route_slideshow_stop(struct request *request, struct scanrig_error *error)
{
    (void)error;
    show_runner_stop(&request->server->show);
    return reply_json(request, json_object());
}
