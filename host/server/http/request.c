/* Reading a request's headers and fields. */
#include "host/server/http/request.h"

#include <string.h>

#include "host/base/text.h"

const char *request_header(const struct request *request, const char *name)
{
    return MHD_lookup_connection_value(request->connection, MHD_HEADER_KIND, name);
}

const char *request_field(const struct request *request, const char *name)
{
    return json_string_value(json_object_get(request->fields, name));
}

bool request_integer(const struct request *request, const char *name, int low, int high, int *value,
                     struct scanrig_error *error)
{
    const char *text = request_field(request, name);
    int64_t parsed = *value;
    if (text && !text_to_integer(text, name, low, high, &parsed, error))
        return false;
    *value = (int)parsed;
    return true;
}

bool request_real(const struct request *request, const char *name, double low, double high,
                  double *value, struct scanrig_error *error)
{
    const char *text = request_field(request, name);
    return !text || text_to_real(text, name, low, high, value, error);
}

bool request_choice(const struct request *request, const char *name, const char *const *choices,
                    int *index, struct scanrig_error *error)
{
    const char *text = request_field(request, name);
    return !text || text_to_choice(text, name, choices, index, error);
}

bool request_flag(const struct request *request, const char *name, bool *value,
                  struct scanrig_error *error)
{
    int index = *value;
    bool parsed =
        request_choice(request, name, (const char *[]){"false", "true", NULL}, &index, error);
    *value = index;
    return parsed;
}

bool request_size(const struct request *request, const char *name, int *width, int *height,
                  struct scanrig_error *error)
{
    const char *text = request_field(request, name);
    char sides[2][6] = {"0", "0"}, extra;
    if (!text)
        return true;
    if (strcmp(text, "auto") != 0 &&
        (sscanf(text, "%5[0-9]%*1[xX]%5[0-9]%c", sides[0], sides[1], &extra) != 2 ||
         sides[0][0] == '0' || sides[1][0] == '0'))
        return error_set_cause(error, SCANRIG_BAD_ARGUMENT,
                               "%s must be auto or like 256x256, not '%s'", name, text);
    *width = (int)strtol(sides[0], NULL, 10);
    *height = (int)strtol(sides[1], NULL, 10);
    return true;
}

bool request_card_path(const struct request *request, char path[REQUEST_PATH_SIZE],
                       struct scanrig_error *error)
{
    const char *given = request_field(request, "path");
    if (!given)
        return error_set_cause(error, SCANRIG_BAD_ARGUMENT, "the field 'path' is missing");
    given = fat_slot_path(given);
    for (const char *part = given; *part; part += strspn(part, "/\\")) {
        size_t length = strcspn(part, "/\\");
        if (length == 2 && strncmp(part, "..", 2) == 0)
            return error_set_cause(error, SCANRIG_BAD_ARGUMENT, "a path may not have '..' in it");
        part += length;
    }
    return snprintf(path, REQUEST_PATH_SIZE, "card:/%s", given + strspn(given, "/\\")) <
               REQUEST_PATH_SIZE ||
           error_set_cause(error, SCANRIG_BAD_ARGUMENT, "the path is too long");
}
