/* Reading a YAML file. */
#include "host/sign/playlist/document.h"

#include <utf8proc.h>

#include "host/base/bytes.h"
#include "host/text/encoding.h"

#define QUOTE_HINT "Put text that has any of : # [ ] { } & * ! %% @ in quotes."

enum { DEEPEST = 16, ESCAPE_SIZE = 6, HIGH_SURROGATE = 0xD800, LOW_SURROGATE = 0xDC00 };

int document_line(const yaml_node_t *node)
{
    return (int)node->start_mark.line + 1;
}

bool document_blame(const yaml_node_t *node, struct scanrig_error *error)
{
    error->cause = SCANRIG_FAILED; /* the file is wrong, not the command line */
    return error_prefix(error, "line %d", document_line(node));
}

static bool refuse_syntax(const struct document *document, const yaml_parser_t *parser,
                          struct scanrig_error *error)
{
    size_t line = parser->problem_mark.line;
    for (size_t at = 0; parser->error == YAML_READER_ERROR && at < parser->problem_offset; at++)
        line += document->text[at] == '\n';
    const char *problem = parser->problem ? parser->problem : "out of memory";
    if (parser->context && parser->context_mark.line != line)
        error_set(error, "line %zu: %s, %s that begins on line %zu", line + 1, problem,
                  parser->context, parser->context_mark.line + 1);
    else
        error_set(error, "line %zu: %s", line + 1, problem);
    return error_hint(error, "Indent with spaces, not tabs. " QUOTE_HINT);
}

/* libyaml takes minutes over deep nesting, and would pass over a second document. */
static bool survey(struct document *document, yaml_parser_t *parser, struct scanrig_error *error)
{
    for (int depth = 0, documents = 0;;) {
        yaml_event_t event;
        if (!yaml_parser_parse(parser, &event))
            return refuse_syntax(document, parser, error);
        yaml_event_type_t type = event.type;
        size_t line = event.start_mark.line + 1;
        yaml_event_delete(&event);
        depth += type == YAML_SEQUENCE_START_EVENT || type == YAML_MAPPING_START_EVENT;
        depth -= type == YAML_SEQUENCE_END_EVENT || type == YAML_MAPPING_END_EVENT;
        documents += type == YAML_DOCUMENT_START_EVENT;
        if (depth > DEEPEST)
            return error_set(error, "line %zu: more than %d levels of nesting", line, DEEPEST);
        if (documents > 1)
            return error_set(error, "line %zu: a second document begins here", line);
        if (type == YAML_STREAM_END_EVENT)
            return true;
    }
}

static bool load(struct document *document, yaml_parser_t *parser, struct scanrig_error *error)
{
    if (!yaml_parser_load(parser, &document->yaml))
        return refuse_syntax(document, parser, error);
    document->root = yaml_document_get_root_node(&document->yaml);
    return true;
}

static bool parse(struct document *document,
                  bool (*pass)(struct document *, yaml_parser_t *, struct scanrig_error *),
                  struct scanrig_error *error)
{
    yaml_parser_t parser;
    if (!yaml_parser_initialize(&parser))
        return error_no_memory(error);
    yaml_parser_set_input_string(&parser, (uint8_t *)document->text, strlen(document->text));
    bool parsed = pass(document, &parser, error);
    yaml_parser_delete(&parser);
    return parsed;
}

/* The ten bits of a \uXXXX that is this half of a surrogate pair; otherwise -1. */
static int surrogate_bits(const char *text, int half)
{
    char digits[5] = "";
    if (strncmp(text, "\\u", 2) != 0)
        return -1;
    memcpy(digits, text + 2, strnlen(text + 2, 4));
    int bits = (int)strtol(digits, NULL, 16) - half;
    return bits >= 0 && bits < 1 << 10 ? bits : -1;
}

/* JSON escapes an emoji as a surrogate pair, which libyaml refuses. */
static void join_json_surrogates(char *text)
{
    if (text[strspn(text, " \t\n")] != '{')
        return;
    char *to = text;
    for (const char *from = text; *from;) {
        int high = surrogate_bits(from, HIGH_SURROGATE);
        int low = high < 0 ? -1 : surrogate_bits(from + ESCAPE_SIZE, LOW_SURROGATE);
        if (low >= 0) {
            to += utf8proc_encode_char(0x10000 + (high << 10 | low), (uint8_t *)to);
            from += 2 * ESCAPE_SIZE;
            continue;
        }
        if (from[0] == '\\' && from[1] == '\\')
            *to++ = *from++;
        *to++ = *from++;
    }
    *to = '\0';
}

/* libyaml's marks count characters, not bytes. */
static bool find_characters(struct document *document, struct scanrig_error *error)
{
    size_t size = strlen(document->text);
    document->starts = calloc(size + 1, sizeof *document->starts);
    if (!document->starts)
        return error_no_memory(error);
    for (size_t at = 0; at < size; at++)
        if ((document->text[at] & 0xC0) != 0x80)
            document->starts[document->characters++] = at;
    document->starts[document->characters] = size;
    return true;
}

static bool check_version(struct document *document, struct scanrig_error *error)
{
    const yaml_node_t *root = document->root;
    const yaml_node_t *node =
        root && root->type == YAML_MAPPING_NODE ? document_get(document, root, "version") : NULL;
    const char *text;
    if (!node) {
        error_set(error, "line 1: the file must have the line 'version: %d'", DOCUMENT_VERSION);
        return error_hint(error, "'scanrig sign play --help' shows a playlist.");
    }
    if (!document_setting(document, node, "version", &text, error))
        return false;
    char *end;
    return (strtod(text, &end) == DOCUMENT_VERSION && !*end) ||
           document_refuse(node, error, "this scanrig reads version %d, not version %s",
                           DOCUMENT_VERSION, text);
}

bool document_init(struct document *document, const struct file_content *file,
                   struct scanrig_error *error)
{
    *document = (struct document){0};
    if (file->size > DOCUMENT_MOST_BYTES)
        return error_set(error, "the file has more than %d bytes", DOCUMENT_MOST_BYTES);
    if (!encoding_decode(file, &document->text, error))
        return false;
    join_json_surrogates(document->text);
    return find_characters(document, error) && parse(document, survey, error) &&
           parse(document, load, error) && check_version(document, error);
}

void document_destroy(struct document *document)
{
    yaml_document_delete(&document->yaml);
    free(document->starts);
    free(document->text);
}

static const char *key_of(struct document *document, const yaml_node_pair_t *pair)
{
    const yaml_node_t *key = yaml_document_get_node(&document->yaml, pair->key);
    return key->type == YAML_SCALAR_NODE ? (const char *)key->data.scalar.value : "";
}

static bool is_among(const char *key, const char *const *keys)
{
    while (keys && *keys && strcasecmp(*keys, key) != 0)
        keys++;
    return keys && *keys;
}

static bool hint_keys(const char *const *keys, const char *const *more, struct scanrig_error *error)
{
    char list[sizeof error->hint] = "";
    for (int part = 0; part < 2; part++, keys = more)
        for (; keys && *keys; keys++)
            snprintf(list + strlen(list), sizeof list - strlen(list), " %s", *keys);
    return error_hint(error, "It can have:%s. Put text that has a colon in quotes.", list);
}

bool document_check_keys(struct document *document, const yaml_node_t *node, const char *what,
                         const char *const *keys, const char *const *more,
                         struct scanrig_error *error)
{
    if (node->type != YAML_MAPPING_NODE)
        return document_refuse(node, error, "%s must be lines of 'name: value'", what);
    const yaml_node_pair_t *first = node->data.mapping.pairs.start;
    for (const yaml_node_pair_t *pair = first; pair < node->data.mapping.pairs.top; pair++) {
        const yaml_node_t *place = yaml_document_get_node(&document->yaml, pair->key);
        const char *key = key_of(document, pair);
        if (!is_among(key, keys) && !is_among(key, more))
            return document_refuse(place, error, "%s cannot have '%s'", what, key) ||
                   hint_keys(keys, more, error);
        for (const yaml_node_pair_t *earlier = first; earlier < pair; earlier++)
            if (strcasecmp(key_of(document, earlier), key) == 0)
                return document_refuse(place, error, "%s has '%s' twice", what, key);
    }
    return true;
}

yaml_node_t *document_get(struct document *document, const yaml_node_t *mapping, const char *key)
{
    for (const yaml_node_pair_t *pair = mapping->data.mapping.pairs.start;
         pair < mapping->data.mapping.pairs.top; pair++)
        if (strcasecmp(key_of(document, pair), key) == 0)
            return yaml_document_get_node(&document->yaml, pair->value);
    return NULL;
}

int document_count(const yaml_node_t *list)
{
    if (!list || list->type != YAML_SEQUENCE_NODE)
        return 0;
    return (int)(list->data.sequence.items.top - list->data.sequence.items.start);
}

yaml_node_t *document_item(struct document *document, const yaml_node_t *list, int index)
{
    return yaml_document_get_node(&document->yaml, list->data.sequence.items.start[index]);
}

static const char *source_at(const struct document *document, yaml_mark_t mark)
{
    return document->text + document->starts[MIN(mark.index, document->characters)];
}

/* "Shop #1" and "&more" would lose a part without a word. "Shop # a note" is meant. */
static bool lost_a_part(const struct document *document, const yaml_node_t *node)
{
    if (node->data.scalar.style != YAML_PLAIN_SCALAR_STYLE)
        return false;
    const char *start = source_at(document, node->start_mark);
    const char *after = source_at(document, node->end_mark);
    after += strspn(after, " \t");
    return *start == '&' || *start == '!' || (after[0] == '#' && (uint8_t)after[1] > ' ');
}

static bool read_value(const yaml_node_t *node, const char *what, const char **text,
                       struct scanrig_error *error)
{
    if (node->type != YAML_SCALAR_NODE)
        return document_refuse(node, error, "%s must be one value", what) ||
               error_hint(error, QUOTE_HINT);
    *text = (const char *)node->data.scalar.value;
    return strlen(*text) == node->data.scalar.length ||
           document_refuse(node, error, "%s has a null character", what);
}

static bool check_whole(const struct document *document, const yaml_node_t *node, const char *what,
                        struct scanrig_error *error)
{
    return !lost_a_part(document, node) ||
           document_refuse(node, error, "YAML takes a part of this %s for markup", what) ||
           error_hint(error, QUOTE_HINT);
}

bool document_text(const struct document *document, const yaml_node_t *node, const char *what,
                   const char **text, struct scanrig_error *error)
{
    return read_value(node, what, text, error) && check_whole(document, node, what, error);
}

bool document_setting(const struct document *document, const yaml_node_t *node, const char *what,
                      const char **text, struct scanrig_error *error)
{
    return read_value(node, what, text, error) &&
           (**text || check_whole(document, node, what, error));
}
