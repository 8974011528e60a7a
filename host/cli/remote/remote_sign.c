/* The sign's commands on a remote rig. A playlist is laid out here, with the files and fonts that
 * are here, and only the result is sent. */
#include "host/cli/remote/remote.h"
#include "host/cli/sign/sign.h"

/* In bytes. The name is only for the log, and a whole message could be too long for a URL. */
enum { LONGEST_NAME = 100 };

/* Null on failure. */
static json_t *describe_sign(struct errand *errand, struct scanrig_error *error)
{
    json_t *rig = errand_describe(errand, error), *sign = json_incref(json_object_get(rig, "sign"));
    if (rig && !sign)
        error_set_cause(error, SCANRIG_UNSUPPORTED, "%s: the loaded profile has no sign",
                        errand->remote.place);
    json_decref(rig);
    return sign;
}

static bool send_playlist(struct errand *errand, const struct sign_playlist *playlist,
                          struct scanrig_error *error)
{
    struct scanrig_panel panel = {0};
    struct sign_program program = {0};
    json_t *sign = describe_sign(errand, error), *result = NULL;
    json_unpack(sign, "{si si}", "width", &panel.width, "height", &panel.height);
    if (sign && scanrig_panel_settle(&panel, error) &&
        sign_program_of_playlist(playlist, &panel, &program, error)) {
        struct remote_request request = errand->request;
        request.body = (struct file_content){program.data, program.size};
        json_object_set_new(request.fields, "name",
                            describe_text_start(errand->cli->operands[0], LONGEST_NAME));
        errand_set(errand, "version", SCANRIG_VERSION);
        errand_set(errand, "clock", program.shows_time ? "true" : "false");
        result = remote_ask(&errand->remote, &request, error);
    }
    bool sent = result;
    if (sent)
        cli_report_json(errand->cli, describe_program(playlist, &program));
    sign_program_destroy(&program);
    json_decref(result);
    json_decref(sign);
    return sent;
}

bool errand_sign_text(struct errand *errand, struct scanrig_error *error)
{
    struct sign_playlist playlist;
    bool sent =
        cli_sign_message(errand->cli, SIGN_TEXT, errand->cli->operands[0], &playlist, error) &&
        send_playlist(errand, &playlist, error);
    sign_playlist_destroy(&playlist);
    return sent;
}

bool errand_sign_play(struct errand *errand, struct scanrig_error *error)
{
    struct sign_playlist playlist;
    bool sent = sign_playlist_load(errand->cli->operands[0], &playlist, error) &&
                send_playlist(errand, &playlist, error);
    sign_playlist_destroy(&playlist);
    return sent;
}

/* Sends the request if it has fields, and otherwise only reads. */
static json_t *set_or_read(struct errand *errand, struct scanrig_error *error)
{
    return json_object_size(errand->request.fields)
               ? remote_ask(&errand->remote, &errand->request, error)
               : describe_sign(errand, error);
}

bool errand_sign_brightness(struct errand *errand, struct scanrig_error *error)
{
    const char *text = errand->cli->operands[0];
    if (text)
        errand_set(errand, "brightness", text);
    json_t *sign = set_or_read(errand, error);
    if (!sign)
        return false;
    int brightness = (int)json_integer_value(json_object_get(sign, "brightness"));
    if (!text)
        cli_report_line(errand->cli, "%d", brightness);
    cli_report_json(errand->cli, json_pack("{si}", "brightness", brightness));
    json_decref(sign);
    return true;
}

bool errand_sign_clock(struct errand *errand, struct scanrig_error *error)
{
    struct tm time;
    int hundredths;
    char text[32];
    bool sets = !cli_option(errand->cli, "read");
    if (!sets && errand->cli->operands[0])
        return error_set_cause(error, SCANRIG_BAD_ARGUMENT, "--read takes no TIME");
    if (!cli_sign_time(errand->cli->operands[0], &time, &hundredths, error))
        return false;
    if (sets && strftime(text, sizeof text, "%F %T", &time))
        errand_set(errand, "time", text);
    json_t *sign = set_or_read(errand, error);
    if (!sign)
        return false;
    const char *shown = json_string_value(json_object_get(sign, "time"));
    cli_report_line(errand->cli, "%s", shown ? shown : "not set");
    cli_report_json(errand->cli, json_pack("{ss?}", "time", shown));
    json_decref(sign);
    return true;
}
