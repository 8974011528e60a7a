/* A YAML file with a version, read with libyaml. Each error names its line. */
#ifndef HOST_SIGN_PLAYLIST_DOCUMENT_H
#define HOST_SIGN_PLAYLIST_DOCUMENT_H

#include <yaml.h>

#include "host/base/file.h"

enum { DOCUMENT_MOST_BYTES = 1 << 20, DOCUMENT_VERSION = 1 };

struct document {
    yaml_document_t yaml;
    yaml_node_t *root; /* a mapping */
    char *text;
    uint32_t *starts; /* where each character is in the text */
    size_t characters;
};

/* In any encoding that encoding_decode() knows. Destroy it even if this fails. */
bool document_init(struct document *document, const struct file_content *file,
                   struct scanrig_error *error);
void document_destroy(struct document *document);

int document_line(const yaml_node_t *node);
/* Puts the node's line before the message. False. */
bool document_blame(const yaml_node_t *node, struct scanrig_error *error);
#define document_refuse(node, error, ...)                                                          \
    (error_set(error, __VA_ARGS__), document_blame(node, error), error_false())

/* Refuses all but a mapping whose keys are each once in one of the lists. `more` may be null. */
bool document_check_keys(struct document *document, const yaml_node_t *node, const char *what,
                         const char *const *keys, const char *const *more,
                         struct scanrig_error *error);
/* Null if the mapping has no such key. */
yaml_node_t *document_get(struct document *document, const yaml_node_t *mapping, const char *key);

/* 0 for all but a list. */
int document_count(const yaml_node_t *list);
yaml_node_t *document_item(struct document *document, const yaml_node_t *list, int index);

/* Refuses all but a single value, and one of which YAML has taken a part for its own markup. */
bool document_text(const struct document *document, const yaml_node_t *node, const char *what,
                   const char **text, struct scanrig_error *error);
/* The same for a number or a keyword. There markup is meant, unless it leaves nothing, as in
 * "colour: #ff0000". */
bool document_setting(const struct document *document, const yaml_node_t *node, const char *what,
                      const char **text, struct scanrig_error *error);

#endif
