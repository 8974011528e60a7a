/* Reading a request's headers, its fields and a JSON body. */
#include "host/server/http/request.h"

#include <string.h>

#include "host/base/text.h"
#include "host/server/routes/routes.h"

const char *request_header(const struct request *request, const char *name)
{
    return MHD_lookup_connection_value(request->connection, MHD_HEADER_KIND, name);
}

static bool takes_field(const struct route *route, const char *name)
{
    for (const char *word = route->fields; word && *word; word += strspn(word, " ")) {
        size_t length = strcspn(word, " ");
        if (length == strlen(name) && strncmp(word, name, length) == 0)
            return true;
        word += length;
    }
    return false;
}

/* A GET may have others, since players add some to get past caches. Frees `text`. */
static bool add_field(struct request *request, const char *name, json_t *text,
                      struct scanrig_error *error)
{
    if (!takes_field(request->route, name)) {
        json_decref(text);
        return strcmp(request->route->method, "GET") == 0 ||
               error_set_cause(error, SCANRIG_BAD_ARGUMENT, "%s takes no field '%.100s'",
                               request->route->path, name);
    }
    return json_object_set_new(request->fields, name, text) == 0 ||
           error_set_cause(error, SCANRIG_BAD_ARGUMENT,
                           "%s must be a number, true, false or UTF-8 text", name);
}

struct query {
    struct request *request;
    struct scanrig_error *error;
    bool is_sound;
};

static enum MHD_Result take_argument(void *context, enum MHD_ValueKind kind, const char *name,
                                     size_t name_size, const char *value, size_t size)
{
    (void)kind, (void)name_size;
    struct query *query = context;
    json_t *text = NULL;
    if (!value)
        text = json_string("true"); /* a name alone is a switch */
    else if (strlen(value) == size)
        text = json_string(value);
    query->is_sound = add_field(query->request, name, text, query->error);
    return query->is_sound ? MHD_YES : MHD_NO;
}

static json_t *as_text(json_t *value)
{
    if (json_is_number(value))
        return json_sprintf("%.15g", json_number_value(value));
    if (json_is_boolean(value))
        return json_string(json_is_true(value) ? "true" : "false");
    return json_is_string(value) ? json_incref(value) : NULL;
}

bool request_read_fields(struct request *request, struct scanrig_error *error)
{
    struct query query = {request, error, true};
    MHD_get_connection_values_n(request->connection, MHD_GET_ARGUMENT_KIND, take_argument, &query);
    if (!query.is_sound || request->route->body != BODY_FIELDS || !request->body.size)
        return query.is_sound;
    json_t *body = request_parse_json(request, error);
    bool is_sound = body;
    for (void *at = json_object_iter(body); at && is_sound; at = json_object_iter_next(body, at))
        is_sound = add_field(request, json_object_iter_key(at), as_text(json_object_iter_value(at)),
                             error);
    json_decref(body);
    return is_sound;
}

json_t *request_parse_json(const struct request *request, struct scanrig_error *error)
{
    static const char mark[] = "\xEF\xBB\xBF"; /* which Windows editors put first */
    const char *text = (const char *)request->body.data;
    size_t skipped = strncmp(text, mark, strlen(mark)) == 0 ? strlen(mark) : 0;
    json_error_t fault;
    json_t *body =
        json_loadb(text + skipped, request->body.size - skipped, JSON_REJECT_DUPLICATES, &fault);
    if (json_is_object(body))
        return body;
    error_set_cause(error, SCANRIG_BAD_ARGUMENT, "the body is not a JSON object: line %d: %s",
                    body ? 1 : fault.line, body ? "it is a list" : fault.text);
    json_decref(body);
    return NULL;
}

const char *request_field(const struct request *request, const char *name)
{
    return json_string_value(json_object_get(request->fields, name));
}

bool request_require(const struct request *request, const char *name, struct scanrig_error *error)
{
    return request_field(request, name) ||
           error_set_cause(error, SCANRIG_BAD_ARGUMENT, "the field '%s' is missing", name);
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
    if (!request_require(request, "path", error))
        return false;
    const char *given = fat_slot_path(request_field(request, "path"));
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
