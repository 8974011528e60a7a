/* Reading a whole file, and writing one so that a failure leaves nothing half-written. */
#ifndef HOST_BASE_FILE_H
#define HOST_BASE_FILE_H

#include <stdio.h>

#include "host/base/error.h"

struct file_content {
    uint8_t *data;
    size_t size;
};

/* "-" is standard input. Refuses more than `limit` bytes. The caller frees `content->data`. */
bool file_load(const char *path, size_t limit, struct file_content *content,
               struct scanrig_error *error);

/* A file in the making. It takes its name, in one step, when it is committed. */
struct file_output {
    FILE *stream;
    const char *path;
    char *target, *draft; /* null when the path is a pipe or a device, which is written in place */
};

/* "-" is standard output. Every successful open ends in a commit or a discard. */
bool file_output_open(struct file_output *output, const char *path, struct scanrig_error *error);
/* Reports any failed write to the stream, and then discards the file. */
bool file_output_commit(struct file_output *output, struct scanrig_error *error);
void file_output_discard(struct file_output *output);

bool file_save(const char *path, const void *data, size_t size, struct scanrig_error *error);

#endif
