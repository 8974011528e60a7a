/* scanrig convert: from one picture file to another, with filters on the way. */
#include <string.h>

#include "host/base/text.h"
#include "host/cli/commands.h"
#include "host/cli/display/picture_options.h"
#include "host/picture/filter.h"
#include "host/picture/save.h"

/* A size of zero means that the step was not asked for. */
struct job {
    enum picture_format format;
    struct picture_load_options load;
    struct picture_area crop, scale;
    int median;
    double sharpen;
    bool previews;
    struct screen_options screen;
};

static bool parse_format(const struct cli *cli, struct job *job, struct scanrig_error *error)
{
    /* In the order of enum picture_format. */
    static const char *const names[] = {"png", "bmp", "jpg", "pgm", "ppm", "raw", NULL};
    bool piped = strcmp(cli->operands[1], "-") == 0;
    if (piped && cli_wants_json(cli))
        return error_set_cause(error, SCANRIG_BAD_ARGUMENT,
                               "the picture and --json cannot both go to standard output");
    if (!piped && !cli_option(cli, "format"))
        return picture_format_of_name(cli->operands[1], &job->format, error);
    int format = PICTURE_PNG;
    bool known = cli_option_choice(cli, "format", names, &format, error);
    job->format = format;
    return known;
}

static bool parse_screen(const struct cli *cli, struct job *job, struct scanrig_error *error)
{
    static const char *const names[] = {"mono", "blocks", "64", "256", NULL};
    static const struct screen_options screens[] = {
        {.layout = SCANRIG_MONO},
        {.layout = SCANRIG_BLOCKS},
        {.layout = SCANRIG_INDEXED},
        {.layout = SCANRIG_INDEXED, .own_palette = true}};
    int kind = 0;
    if (!cli_option_choice(cli, "screen", names, &kind, error))
        return false;
    job->previews = cli_option(cli, "screen");
    job->screen = screens[kind];
    if (!cli_screen_options(cli, &job->screen, error))
        return false;
    if (!job->previews &&
        (cli_option(cli, "fit") || job->screen.no_dither || job->screen.use_threshold))
        return error_set_cause(error, SCANRIG_BAD_ARGUMENT,
                               "--fit, --no-dither and --threshold need --screen");
    return true;
}

static bool parse_job(const struct cli *cli, struct job *job, struct scanrig_error *error)
{
    const char *sharpen = cli_option(cli, "sharpen");
    struct picture_area raw = {0};
    if (!parse_format(cli, job, error) || !parse_screen(cli, job, error) ||
        !cli_option_area(cli, "size", CLI_BOTH_SIDES, &raw, error) ||
        !cli_option_area(cli, "crop", CLI_WITH_CORNER, &job->crop, error) ||
        !cli_option_area(cli, "scale", CLI_EITHER_SIDE, &job->scale, error) ||
        !cli_option_integer(cli, "median", 1, FILTER_MAX_MEDIAN, &job->median, error) ||
        (sharpen &&
         !text_to_real(sharpen, "--sharpen", 0, FILTER_MAX_SHARPEN, &job->sharpen, error)))
        return false;
    /* The filters work on the picture's own pixels. */
    bool filters =
        job->crop.width || job->median || job->scale.width || job->scale.height || sharpen;
    if (job->previews && !filters)
        job->load = screen_load_options(&job->screen);
    job->load.raw_width = raw.width;
    job->load.raw_height = raw.height;
    return true;
}

static bool preview(struct picture *picture, const struct screen_options *options,
                    struct scanrig_error *error)
{
    struct scanrig_screen screen;
    if (!screen_encode(picture, options, &screen, error))
        return false;
    picture_destroy(picture);
    bool rendered = screen_render(&screen, picture, error);
    screen_destroy(&screen);
    return rendered;
}

static bool transform(struct picture *picture, const struct job *job, struct scanrig_error *error)
{
    return (!job->crop.width || filter_crop(picture, job->crop, error)) &&
           (!job->median || filter_median(picture, job->median, error)) &&
           ((!job->scale.width && !job->scale.height) ||
            filter_scale(picture, job->scale.width, job->scale.height, error)) &&
           (job->sharpen == 0 || filter_sharpen(picture, job->sharpen, error)) &&
           (!job->previews || preview(picture, &job->screen, error));
}

static bool run(struct cli *cli, struct scanrig_error *error)
{
    const char *in = cli->operands[0], *out = cli->operands[1];
    struct job job = {0};
    struct picture picture = {0};
    bool done = parse_job(cli, &job, error) && picture_load(in, &job.load, &picture, error) &&
                transform(&picture, &job, error) &&
                (!cli_interrupted || error_interrupted(error)) &&
                picture_save_as(&picture, job.format, out, error);
    if (done && strcmp(out, "-") != 0) {
        cli_report_line(cli, "%s: %dx%d", out, picture.width, picture.height);
        cli_report_json(cli, json_pack("{so si si}", "file", cli_json_text(out), "width",
                                       picture.width, "height", picture.height));
    }
    picture_destroy(&picture);
    return done;
}

static const struct cli_option options[] = {
    {"crop", "WxH+X+Y", "keep this area", 0},
    {"median", "N", "remove specks with the median of NxN pixels; N is odd, up to 15", 0},
    {"scale", "WxH", "scale to this size; Wx or xH keeps the shape", 0},
    {"sharpen", "AMOUNT", "sharpen, by 0 to 10; 1 is a good start", 0},
    {"screen", "KIND", "draw it as the monitor would: mono, blocks, 64 or 256", 0},
    {"fit", "HOW", "with --screen: fit (default), fill or center", 0},
    {"no-dither", NULL, "with --screen: take the nearest colours", 0},
    {"threshold", "N", "with --screen: white from this brightness (0 to 255) up, else black", 0},
    {"size", "WxH", "IN is raw samples of this size; a capture's size is known", 0},
    {"format", "FORMAT", "png, bmp, jpg, pgm, ppm or raw (default: by OUT's name; png for -)", 0},
    {0},
};

const struct cli_command convert_command = {
    .name = "convert",
    .operands = "IN OUT",
    .summary = "Convert and filter a picture file, with no rig",
    .details = "Reads BMP, PNG, JPEG, GIF, PGM, PPM and raw samples, and writes all but GIF.\n"
               "NAME.r stands for the three planes NAME.r, NAME.g and NAME.b, and - for a pipe.\n"
               "The filters run in the order below.",
    .options = options,
    .examples = "scanrig convert photo.jpg photo.bmp\n"
                "scanrig convert frame.raw frame.png --median 3 --scale 640x480 --sharpen 1\n"
                "scanrig convert frame.r face.png --crop 128x128+64+32\n"
                "scanrig convert photo.jpg preview.png --screen blocks --fit fill\n",
    .run = run,
};
