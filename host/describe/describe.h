/* The rig and its parts as JSON, the same on the command line and in the API. */
#ifndef HOST_DESCRIBE_DESCRIBE_H
#define HOST_DESCRIBE_DESCRIBE_H

#include <jansson.h>

#include "host/base/error.h"
#include "host/fat/fat.h"
#include "host/libscanrig/scanrig_capture.h"
#include "host/sign/program/program.h"

/* A JSON string of any bytes: what is not UTF-8 becomes U+FFFD. */
json_t *describe_text(const char *text);
/* The same, of the whole characters among its first `most_bytes`. */
json_t *describe_text_start(const char *text, size_t most_bytes);

json_t *describe_signal(const struct scanrig_signal *signal);
json_t *describe_camera(const struct scanrig_camera *camera);
json_t *describe_live(const struct scanrig_live_options *live, const struct scanrig_signal *signal);

json_t *describe_entry(const char *path, const struct fat_entry *entry);
json_t *describe_program(const struct sign_playlist *playlist, const struct sign_program *program);

/* Null for an empty slot. A card that will not start gives {"error": ...}. */
json_t *describe_card(struct scanrig *rig);

/* What `scanrig info` says. A null pointer on failure. */
json_t *describe_rig(struct scanrig *rig, struct scanrig_error *error);

/* The API's word for a cause, and back. */
const char *describe_cause(enum scanrig_cause cause);
enum scanrig_cause describe_cause_named(const char *name);

#endif
