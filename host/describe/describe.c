/* The rig and its parts as JSON, the same on the command line and in the API. */
#include "host/describe/describe.h"

#include <math.h>
#include <string.h>

#include "c-model/sign/sign_format.h"
#include "host/base/bytes.h"
#include "host/base/text.h"
#include "host/libscanrig/scanrig_card.h"

#define STANDARD_SYNC_CODES 38.4 /* 0.3 V, on an ADC that spans 2 V */

json_t *describe_text_start(const char *text, size_t most_bytes)
{
    static const char replacement[3] = "\xEF\xBF\xBD";
    const char *stop = text + strnlen(text, most_bytes);
    char *clean = malloc((stop - text) * sizeof replacement + 1);
    if (!clean)
        return json_null();
    char *end = clean;
    while (text < stop) {
        uint32_t code;
        int length = text_decode_utf8(text, &code);
        if (length > stop - text)
            break;
        end = length ? mempcpy(end, text, length) : mempcpy(end, replacement, sizeof replacement);
        text += length ? length : 1;
    }
    json_t *string = json_stringn(clean, end - clean);
    free(clean);
    return string;
}

json_t *describe_text(const char *text)
{
    return describe_text_start(text, strlen(text));
}

static const char *standard_of(const struct scanrig_signal *signal)
{
    return signal->is_525 ? "NTSC" : "PAL";
}

static double level_of(const struct scanrig_signal *signal)
{
    return 100 * signal->sync_codes / STANDARD_SYNC_CODES * (signal->is_525 ? 300 / 286.0 : 1);
}

json_t *describe_signal(const struct scanrig_signal *signal)
{
    return json_pack("{sb sb ss? sb si sf si sf sb sb sf ss?}", "present", signal->present,
                     "locked", signal->locked, "standard",
                     signal->locked ? standard_of(signal) : NULL, "interlaced", signal->interlaced,
                     "lines", signal->lines, "line_hz", round(signal->line_hz * 10) / 10,
                     "level_percent", (int)lround(level_of(signal)), "sync_codes",
                     signal->sync_codes, "clipped", signal->clipped, "burst", signal->burst_hz > 0,
                     "burst_hz", signal->burst_hz, "colour", signal->colour);
}

json_t *describe_camera(const struct scanrig_camera *camera)
{
    return json_pack("{ss si si si si si}", "standard", scanrig_standard_names[camera->standard],
                     "brightness", camera->brightness, "contrast", camera->contrast, "saturation",
                     camera->saturation, "left", camera->left, "top", camera->top);
}

json_t *describe_live(const struct scanrig_live_options *live, const struct scanrig_signal *signal)
{
    return json_pack("{sb si so}", "frozen", live->freeze, "zoom", live->zoom, "signal",
                     describe_signal(signal));
}

json_t *describe_entry(const char *path, const struct fat_entry *entry)
{
    const struct fat_time *at = &entry->modified;
    return json_pack("{so so sI so sb sb sb sb}", "name", describe_text(entry->name), "path",
                     describe_text(path), "size", (json_int_t)entry->size, "modified",
                     json_sprintf("%04d-%02d-%02dT%02d:%02d:%02d", at->year, at->month, at->day,
                                  at->hour, at->minute, at->second),
                     "folder", entry->folder, "read_only", entry->read_only, "hidden",
                     entry->hidden, "system", entry->system);
}

json_t *describe_program(const struct sign_playlist *playlist, const struct sign_program *program)
{
    return json_pack("{si sf sI sI si si}", "messages", playlist->count, "seconds",
                     (double)program->frames / SIGN_FRAMES_A_SECOND, "bytes",
                     (json_int_t)program->size, "bytes_free",
                     (json_int_t)(SCANRIG_PLAYLIST_BYTES - program->size), "width", program->width,
                     "height", program->height);
}

/* A card that will not start is something to tell, not a failure. */
json_t *describe_card(struct scanrig *rig)
{
    struct scanrig_card card;
    struct scanrig_error error;
    if (scanrig_card_start(rig, &card, &error))
        return json_pack("{ss sI}", "kind", card.kind, "bytes",
                         (json_int_t)card.blocks * SCANRIG_BLOCK_SIZE);
    return error.cause == SCANRIG_NOT_FOUND
               ? json_null()
               : json_pack("{so}", "error", describe_text(error.message));
}

json_t *describe_rig(struct scanrig *rig, struct scanrig_error *error)
{
    const struct scanrig_identity *identity = scanrig_identity(rig);
    struct scanrig_signal signal;
    bool has_camera = scanrig_has(rig, "capture");
    if (has_camera && !scanrig_signal(rig, &signal, error))
        return NULL;
    json_t *features = json_array();
    for (const char *const *name = identity->features; *name; name++)
        json_array_append_new(features, json_string(*name));
    json_t *result = json_pack(
        "{ss ss so so si si sI sI so* so*}", "board", identity->board, "profile", identity->profile,
        "features", features, "device", describe_text(identity->device), "baud", identity->baud,
        "protocol", identity->protocol, "clock_hz", (json_int_t)identity->clock_hz, "store_bytes",
        (json_int_t)identity->store_bytes, "signal", has_camera ? describe_signal(&signal) : NULL,
        "card", scanrig_has(rig, "card") ? describe_card(rig) : NULL);
    if (!result)
        error_no_memory(error);
    return result;
}

static const char *const causes[] = {
    [SCANRIG_FAILED] = "failed",
    [SCANRIG_BAD_ARGUMENT] = "bad-argument",
    [SCANRIG_INTERRUPTED] = "interrupted",
    [SCANRIG_NOT_FOUND] = "not-found",
    [SCANRIG_NO_PERMISSION] = "no-permission",
    [SCANRIG_BUSY] = "busy",
    [SCANRIG_AMBIGUOUS] = "ambiguous",
    [SCANRIG_WRONG_VERSION] = "wrong-version",
    [SCANRIG_LINK_LOST] = "no-rig",
    [SCANRIG_UNSUPPORTED] = "unsupported",
    [SCANRIG_NO_SIGNAL] = "no-signal",
};

const char *describe_cause(enum scanrig_cause cause)
{
    return causes[cause > 0 && cause < COUNT_OF(causes) ? cause : SCANRIG_FAILED];
}

enum scanrig_cause describe_cause_named(const char *name)
{
    for (size_t cause = SCANRIG_FAILED; cause < COUNT_OF(causes); cause++)
        if (strcmp(causes[cause], name) == 0)
            return cause;
    return SCANRIG_FAILED;
}
