/* Reading a playlist. */
#include "host/sign/playlist/playlist.h"

#include "host/sign/playlist/document.h"
#include "host/text/encoding.h"

static const char *const span_kinds[] = {"text", "clock", "picture", NULL};

bool sign_playlist_fetch(const struct sign_playlist *playlist, const char *name, size_t limit,
                         struct file_content *content, struct scanrig_error *error)
{
    if (!*name)
        return error_set(error, "the file's name is missing");
    if (playlist->files.load)
        return playlist->files.load(playlist->files.context, name, limit, content, error);
    const char *folder = *name != '/' && playlist->folder ? playlist->folder : "";
    char *path;
    if (asprintf(&path, "%s%s", !*folder && strcmp(name, "-") == 0 ? "./" : folder, name) < 0)
        return error_no_memory(error);
    bool loaded = file_load(path, limit, content, error);
    free(path);
    return loaded;
}

bool sign_playlist_use_glyphs(struct sign_playlist *playlist, const char *name,
                              struct scanrig_error *error)
{
    struct file_content file;
    if (!sign_playlist_fetch(playlist, name, DOCUMENT_MOST_BYTES, &file, error))
        return false;
    sign_glyphs_destroy(&playlist->glyphs);
    bool parsed = sign_glyphs_parse(&file, &playlist->glyphs, error);
    free(file.data);
    return parsed || error_prefix(error, "%s", name);
}

static bool read_style(struct document *document, const yaml_node_t *mapping,
                       struct sign_style *style, struct scanrig_error *error)
{
    const yaml_node_t *color = document_get(document, mapping, "color");
    if (color && document_get(document, mapping, "colour"))
        return document_refuse(color, error, "colour and color are one setting, given twice");
    for (const char *const *key = sign_style_keys; *key; key++) {
        const yaml_node_t *node = document_get(document, mapping, *key);
        const char *value;
        if (!node)
            continue;
        if (!document_setting(document, node, *key, &value, error))
            return false;
        if (!sign_style_set(style, *key, value, error))
            return document_blame(node, error);
    }
    return true;
}

static bool add_span(struct document *document, const yaml_node_t *node, int kind,
                     const struct sign_style *style, struct sign_message *message,
                     struct scanrig_error *error)
{
    const char *text;
    if (!document_text(document, node, span_kinds[kind], &text, error))
        return false;
    size_t bytes = strlen(text);
    for (int i = 0; i < message->count; i++)
        bytes += strlen(message->spans[i].text);
    if (bytes > 4 * SIGN_MOST_CHARACTERS)
        return document_refuse(node, error, "a message has more than %d characters",
                               SIGN_MOST_CHARACTERS);
    struct sign_span span = {kind, strdup(text), *style, document_line(node)};
    if (!span.text)
        return error_no_memory(error);
    message->spans[message->count++] = span;
    return true;
}

/* The one of text, clock and picture that a mapping has. */
static bool find_content(struct document *document, const yaml_node_t *mapping, int *kind,
                         const yaml_node_t **content, struct scanrig_error *error)
{
    int found = 0;
    for (int each = 0; span_kinds[each]; each++) {
        const yaml_node_t *node = document_get(document, mapping, span_kinds[each]);
        if (!node)
            continue;
        *kind = each;
        *content = node;
        found++;
    }
    return found == 1 ||
           document_refuse(mapping, error, "this needs exactly one of text, clock and picture") ||
           error_hint(error, "To mix them, make the text a list of spans.");
}

static bool read_span(struct document *document, const yaml_node_t *node,
                      struct sign_message *message, struct scanrig_error *error)
{
    struct sign_style style = message->style;
    int kind = SIGN_TEXT;
    const yaml_node_t *content = node;
    style.height = 0;
    if (node->type == YAML_MAPPING_NODE &&
        (!document_check_keys(document, node, "a span", span_kinds, sign_span_keys, error) ||
         !find_content(document, node, &kind, &content, error) ||
         !read_style(document, node, &style, error)))
        return false;
    if (style.height && kind != SIGN_PICTURE)
        return document_refuse(node, error, "only a picture or a whole message can have a height");
    return add_span(document, content, kind, &style, message, error);
}

/* "text: [sale]" is a list to YAML, and would lose its brackets. */
static bool is_bracketed_text(struct document *document, const yaml_node_t *list)
{
    for (int i = 0; i < document_count(list); i++) {
        const yaml_node_t *item = document_item(document, list, i);
        if (item->type != YAML_SCALAR_NODE || item->data.scalar.style != YAML_PLAIN_SCALAR_STYLE)
            return false;
    }
    return list->data.sequence.style == YAML_FLOW_SEQUENCE_STYLE;
}

static bool read_message(struct document *document, const yaml_node_t *node,
                         struct sign_message *message, struct scanrig_error *error)
{
    int kind = SIGN_TEXT;
    const yaml_node_t *content = node;
    if (node->type == YAML_MAPPING_NODE &&
        (!document_check_keys(document, node, "a message", span_kinds, sign_style_keys, error) ||
         !find_content(document, node, &kind, &content, error) ||
         !read_style(document, node, &message->style, error)))
        return false;

    int count = document_count(content);
    if (count > SIGN_MOST_SPANS)
        return document_refuse(content, error, "a message has more than %d spans", SIGN_MOST_SPANS);
    message->count = 0;
    message->spans = calloc(count + 1, sizeof *message->spans);
    if (!message->spans)
        return error_no_memory(error);
    if (kind != SIGN_TEXT || count == 0 || is_bracketed_text(document, content))
        return add_span(document, content, kind, &message->style, message, error);
    for (int i = 0; i < count; i++)
        if (!read_span(document, document_item(document, content, i), message, error))
            return false;
    return true;
}

static bool read_head(struct document *document, struct sign_playlist *playlist,
                      struct sign_style *style, struct scanrig_error *error)
{
    static const char *const keys[] = {"version", "glyphs", "defaults", "messages", NULL};
    if (!document_check_keys(document, document->root, "a playlist", keys, NULL, error))
        return false;
    const yaml_node_t *defaults = document_get(document, document->root, "defaults");
    if (defaults &&
        (!document_check_keys(document, defaults, "defaults", sign_style_keys, NULL, error) ||
         !read_style(document, defaults, style, error)))
        return false;
    const yaml_node_t *glyphs = document_get(document, document->root, "glyphs");
    const char *name;
    return !glyphs ||
           (document_text(document, glyphs, "glyphs", &name, error) &&
            (sign_playlist_use_glyphs(playlist, name, error) || document_blame(glyphs, error)));
}

static bool read_playlist(struct document *document, struct sign_playlist *playlist,
                          struct scanrig_error *error)
{
    struct sign_style style = sign_default_style;
    if (!read_head(document, playlist, &style, error))
        return false;
    const yaml_node_t *list = document_get(document, document->root, "messages");
    int count = document_count(list);
    if (count == 0)
        return document_refuse(list ? list : document->root, error,
                               "messages must be a list, with a dash before each");
    if (count > SIGN_MOST_MESSAGES)
        return document_refuse(list, error, "there are %d messages, %d more than the limit of %d",
                               count, count - SIGN_MOST_MESSAGES, SIGN_MOST_MESSAGES);
    playlist->messages = calloc(count, sizeof *playlist->messages);
    if (!playlist->messages)
        return error_no_memory(error);
    for (int i = 0; i < count; i++) {
        const yaml_node_t *node = document_item(document, list, i);
        playlist->messages[playlist->count++] =
            (struct sign_message){.style = style, .line = document_line(node)};
        if (!read_message(document, node, &playlist->messages[i], error))
            return false;
    }
    return true;
}

static bool parse(const struct file_content *file, struct sign_playlist *playlist,
                  struct scanrig_error *error)
{
    struct document document;
    bool parsed =
        document_init(&document, file, error) && read_playlist(&document, playlist, error);
    document_destroy(&document);
    return parsed;
}

bool sign_playlist_parse(const struct file_content *file, const struct sign_files *files,
                         struct sign_playlist *playlist, struct scanrig_error *error)
{
    *playlist = (struct sign_playlist){.files = *files};
    return parse(file, playlist, error);
}

bool sign_playlist_load(const char *path, struct sign_playlist *playlist,
                        struct scanrig_error *error)
{
    const char *slash = strrchr(path, '/');
    *playlist = (struct sign_playlist){.name = strdup(strcmp(path, "-") ? path : "standard input"),
                                       .folder = strndup(path, slash ? slash + 1 - path : 0)};
    if (!playlist->name || !playlist->folder)
        return error_no_memory(error);
    struct file_content file;
    if (!file_load(path, DOCUMENT_MOST_BYTES, &file, error))
        return false;
    bool parsed = parse(&file, playlist, error);
    free(file.data);
    return parsed || error_prefix(error, "%s", playlist->name);
}

bool sign_playlist_of_span(enum sign_span_kind kind, const struct file_content *text,
                           const struct sign_style *style, struct sign_playlist *playlist,
                           struct scanrig_error *error)
{
    *playlist = (struct sign_playlist){.messages = calloc(1, sizeof *playlist->messages)};
    struct sign_span *span = playlist->messages ? calloc(1, sizeof *span) : NULL;
    if (!span)
        return error_no_memory(error);
    *span = (struct sign_span){.kind = kind, .style = *style};
    playlist->messages[playlist->count++] = (struct sign_message){span, 1, *style, 0};
    return encoding_decode(text, &span->text, error);
}

void sign_playlist_destroy(struct sign_playlist *playlist)
{
    for (int i = 0; i < playlist->count; i++) {
        for (int span = 0; span < playlist->messages[i].count; span++)
            free(playlist->messages[i].spans[span].text);
        free(playlist->messages[i].spans);
    }
    sign_glyphs_destroy(&playlist->glyphs);
    free(playlist->messages);
    free(playlist->name);
    free(playlist->folder);
    *playlist = (struct sign_playlist){0};
}
