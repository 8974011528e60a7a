/* Making the reply to a request. */
#include "host/server/http/reply.h"

#include <stdarg.h>
#include <string.h>

#include "host/describe/describe.h"

void reply_header(struct request *request, const char *name, const char *format, ...)
{
    char value[512];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(value, sizeof value, format, arguments);
    va_end(arguments);
    if (!request->reply)
        return;
    const char *old = MHD_get_response_header(request->reply, name);
    if (old)
        MHD_del_response_header(request->reply, name, old);
    MHD_add_response_header(request->reply, name, value);
}

bool reply_with(struct request *request, unsigned status, const char *type,
                struct MHD_Response *response)
{
    if (request->reply)
        MHD_destroy_response(request->reply);
    request->status = status;
    request->reply = response;
    if (!type)
        return true;
    reply_header(request, "Content-Type", "%s", type);
    reply_header(request, "Cache-Control", "no-store");
    reply_header(request, "X-Content-Type-Options", "nosniff");
    reply_header(request, "Cross-Origin-Resource-Policy", "same-origin");
    return true;
}

bool reply_bytes(struct request *request, unsigned status, const char *type, const void *data,
                 size_t size)
{
    return reply_with(request, status, type,
                      MHD_create_response_from_buffer(size, (void *)data, MHD_RESPMEM_MUST_COPY));
}

bool reply_json(struct request *request, json_t *result)
{
    char *text = json_dumps(result, JSON_COMPACT | JSON_REAL_PRECISION(8));
    if (text)
        reply_bytes(request, MHD_HTTP_OK, "application/json", text, strlen(text));
    free(text);
    json_decref(result);
    return true;
}

bool reply_redirect(struct request *request, const char *location)
{
    reply_bytes(request, MHD_HTTP_SEE_OTHER, "text/plain", "", 0);
    reply_header(request, "Location", "%s", location);
    return true;
}

bool reply_if_unchanged(struct request *request, const char *tag)
{
    const char *held = request_header(request, "If-None-Match");
    if (!held || !strstr(held, strchr(tag, '"')))
        return false;
    reply_bytes(request, MHD_HTTP_NOT_MODIFIED, NULL, "", 0);
    reply_header(request, "ETag", "%s", tag);
    return true;
}

static unsigned status_of(enum scanrig_cause cause)
{
    switch (cause) {
    case SCANRIG_BAD_ARGUMENT:
        return MHD_HTTP_BAD_REQUEST;
    case SCANRIG_NOT_FOUND:
        return MHD_HTTP_NOT_FOUND;
    case SCANRIG_NO_PERMISSION:
        return MHD_HTTP_FORBIDDEN;
    case SCANRIG_UNSUPPORTED:
        return MHD_HTTP_CONFLICT;
    case SCANRIG_FAILED:
        return MHD_HTTP_UNPROCESSABLE_CONTENT;
    default:
        return MHD_HTTP_SERVICE_UNAVAILABLE;
    }
}

void reply_error(struct request *request, unsigned status, const struct scanrig_error *error)
{
    reply_json(request,
               json_pack("{s{ss so so}}", "error", "cause", describe_cause(error->cause), "message",
                         describe_text(error->message), "hint", describe_text(error->hint)));
    request->status = status ? status : status_of(error->cause);
}
