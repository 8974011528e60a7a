/* A client for the API of `scanrig serve`. */
#include "host/remote/remote.h"

#include <string.h>

#include "host/base/address.h"
#include "host/describe/describe.h"

#define SET(remote, option, value) (remote)->curl.easy_setopt((remote)->handle, option, value)

/* The server itself gives up on a busy rig after a minute. */
enum { CONNECT_S = 30, SILENCE_S = 120, MOST_REPLY_BYTES = 64 << 20 };

bool remote_is_named(const char *device)
{
    return device &&
           (strncasecmp(device, "https://", 8) == 0 || strncasecmp(device, "http://", 7) == 0);
}

bool remote_lacks_password(const char *url)
{
    const char *authority = strstr(url, "//") + 2;
    return authority[strcspn(authority, ":@/")] == '@';
}

static int check_interrupt(void *flag, curl_off_t down_total, curl_off_t down, curl_off_t up_total,
                           curl_off_t up)
{
    (void)down_total, (void)down, (void)up_total, (void)up;
    return flag && *(const volatile sig_atomic_t *)flag;
}

static size_t gather(char *data, size_t one, size_t size, void *context)
{
    (void)one;
    struct file_content *reply = context;
    uint8_t *grown = reply->size + size <= MOST_REPLY_BYTES
                         ? realloc(reply->data, reply->size + size + 1)
                         : NULL;
    if (!grown)
        return 0;
    memcpy(grown + reply->size, data, size);
    *reply = (struct file_content){grown, reply->size + size};
    return size;
}

/* Empty if the URL has no such part. Returns `text`. */
static char *get_part(const struct remote *remote, CURLUPart part, unsigned flags, char *text,
                      size_t room)
{
    char *value = NULL;
    remote->curl.url_get(remote->url, part, &value, flags);
    snprintf(text, room, "%s", value ? value : "");
    remote->curl.free(value);
    return text;
}

static void take_login(struct remote *remote, const char *password)
{
    char name[256], own[1024];
    get_part(remote, CURLUPART_PASSWORD, CURLU_URLDECODE, own, sizeof own);
    if (*get_part(remote, CURLUPART_USER, CURLU_URLDECODE, name, sizeof name))
        SET(remote, CURLOPT_USERNAME, name);
    if (*name && (*own || password))
        SET(remote, CURLOPT_PASSWORD, *own ? own : password);
    else
        SET(remote, CURLOPT_NETRC, (long)CURL_NETRC_OPTIONAL);
    remote->curl.url_set(remote->url, CURLUPART_USER, NULL, 0);
    remote->curl.url_set(remote->url, CURLUPART_PASSWORD, NULL, 0);
}

/* The URL is not quoted in the error, since it may hold a password. */
static bool parse_url(struct remote *remote, const char *url, struct scanrig_error *error)
{
    char host[256], port[8], path[1024], folder[sizeof path + 16];
    if (remote->curl.url_set(remote->url, CURLUPART_URL, url, 0) != CURLUE_OK)
        return error_set_cause(error, SCANRIG_BAD_ARGUMENT,
                               "a remote rig is named like https://NAME@HOST:8080/");
    snprintf(remote->place, sizeof remote->place, "%s:%s",
             get_part(remote, CURLUPART_HOST, 0, host, sizeof host),
             get_part(remote, CURLUPART_PORT, CURLU_DEFAULT_PORT, port, sizeof port));
    get_part(remote, CURLUPART_PATH, 0, path, sizeof path);
    snprintf(folder, sizeof folder, "%s%sapi/v1/", path, strrchr(path, '/')[1] ? "/" : "");
    return remote->curl.url_set(remote->url, CURLUPART_PATH, folder, 0) == CURLUE_OK ||
           error_no_memory(error);
}

static bool is_on_loopback(const struct remote *remote)
{
    union address address;
    struct scanrig_error ignored;
    return address_parse(remote->place, &address, &ignored) && address_is_loopback(&address);
}

bool remote_open(struct remote *remote, const struct remote_options *options,
                 struct scanrig_error *error)
{
    *remote = (struct remote){0};
    if (!curl_loader_load(&remote->curl, error))
        return false;
    remote->handle = remote->curl.easy_init();
    remote->url = remote->curl.url();
    if (!remote->handle || !remote->url)
        return error_no_memory(error);
    if (!parse_url(remote, options->url, error))
        return false;
    take_login(remote, options->password);
    if (is_on_loopback(remote))
        SET(remote, CURLOPT_PROXY, "");
    SET(remote, CURLOPT_CURLU, remote->url);
    SET(remote, CURLOPT_ERRORBUFFER, remote->trouble);
    SET(remote, CURLOPT_CONNECTTIMEOUT, (long)CONNECT_S);
    SET(remote, CURLOPT_LOW_SPEED_LIMIT, 1L);
    SET(remote, CURLOPT_LOW_SPEED_TIME, (long)SILENCE_S);
    SET(remote, CURLOPT_WRITEFUNCTION, gather);
    SET(remote, CURLOPT_XFERINFOFUNCTION, check_interrupt);
    SET(remote, CURLOPT_XFERINFODATA, options->interrupt);
    SET(remote, CURLOPT_NOPROGRESS, 0L);
    if (strncasecmp(options->url, "https", 5) == 0)
        return remote_trust(remote, options->fingerprint, error);
    return is_on_loopback(remote) ||
           error_set_cause(error, SCANRIG_BAD_ARGUMENT,
                           "http:// is only for this computer: use https:// for %s", remote->place);
}

void remote_close(struct remote *remote)
{
    if (remote->handle)
        remote->curl.easy_cleanup(remote->handle);
    if (remote->url)
        remote->curl.url_cleanup(remote->url);
}

static CURLU *make_url(const struct remote *remote, const struct remote_request *request)
{
    const struct curl_calls *curl = &remote->curl;
    const char *name;
    json_t *value;
    CURLU *url = curl->url_dup(remote->url);
    bool made = url && curl->url_set(url, CURLUPART_URL, request->route, 0) == CURLUE_OK;
    json_object_foreach(request->fields, name, value)
    {
        json_t *pair = json_sprintf("%s=%s", name, json_string_value(value));
        made = made && pair &&
               curl->url_set(url, CURLUPART_QUERY, json_string_value(pair),
                             CURLU_APPENDQUERY | CURLU_URLENCODE) == CURLUE_OK;
        json_decref(pair);
    }
    if (!made)
        curl->url_cleanup(url);
    return made ? url : NULL;
}

static bool explain_refusal(const struct remote *remote, long status,
                            const struct file_content *reply, struct scanrig_error *error)
{
    const char *cause, *message, *hint;
    json_t *body = json_loadb((char *)reply->data, reply->size, 0, NULL);
    if (json_unpack(body, "{s{ss ss ss}}", "error", "cause", &cause, "message", &message, "hint",
                    &hint) == 0) {
        error_set_cause(error, describe_cause_named(cause), "%s: %s", remote->place, message);
        error_hint(error, "%s", hint);
    } else {
        error_set(error, "%s: HTTP status %ld, from something that is not scanrig", remote->place,
                  status);
    }
    if (status == 401)
        error_hint(error,
                   "Give --device https://NAME@%s/, and type the password or set "
                   "SCANRIG_PASSWORD.",
                   remote->place);
    json_decref(body);
    return false;
}

bool remote_fetch(struct remote *remote, const struct remote_request *request,
                  struct file_content *reply, struct scanrig_error *error)
{
    CURLU *url = make_url(remote, request);
    long status = 0;
    *reply = (struct file_content){0};
    if (!url)
        return error_no_memory(error);
    struct curl_slist *headers =
        remote->curl.slist_append(NULL, "Content-Type: application/octet-stream");
    SET(remote, CURLOPT_CURLU, url);
    SET(remote, CURLOPT_HTTPHEADER, headers);
    SET(remote, CURLOPT_WRITEDATA, reply);
    SET(remote, CURLOPT_POSTFIELDSIZE_LARGE, (curl_off_t)request->body.size);
    SET(remote, CURLOPT_POSTFIELDS, request->body.size ? (char *)request->body.data : "");
    SET(remote, CURLOPT_CUSTOMREQUEST, request->method);
    CURLcode code = remote->curl.easy_perform(remote->handle);
    remote->curl.easy_getinfo(remote->handle, CURLINFO_RESPONSE_CODE, &status);
    remote->curl.slist_free_all(headers);
    remote->curl.url_cleanup(url);
    if (code == CURLE_OK && status == 200)
        return true;
    if (code == CURLE_OK)
        explain_refusal(remote, status, reply, error);
    else
        remote_explain(remote, code, error);
    free(reply->data);
    *reply = (struct file_content){0};
    return false;
}

json_t *remote_ask(struct remote *remote, const struct remote_request *request,
                   struct scanrig_error *error)
{
    struct file_content reply;
    if (!remote_fetch(remote, request, &reply, error))
        return NULL;
    json_t *result = json_loadb((char *)reply.data, reply.size, 0, NULL);
    free(reply.data);
    if (!result)
        error_set(error, "%s: the reply is not JSON, so this is not scanrig", remote->place);
    return result;
}
