/* Reading a whole file, and writing one so that a failure leaves nothing half-written. */
#include "host/base/file.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "host/base/bytes.h"

static bool refuse_size(const char *name, size_t limit, struct scanrig_error *error)
{
    return error_set(error, "%s: larger than the limit of %zu bytes", name, limit);
}

static bool read_stream(FILE *stream, const char *name, size_t limit, struct file_content *content,
                        struct scanrig_error *error)
{
    struct stat status;
    size_t expected = 65536;
    if (fstat(fileno(stream), &status) == 0 && S_ISREG(status.st_mode)) {
        if ((uintmax_t)status.st_size > limit)
            return refuse_size(name, limit, error);
        expected = status.st_size;
    }
    /* Room for one byte too many tells the end of the file from the end of the room. */
    for (size_t room = MIN(expected, limit) + 1;; room = MIN(room * 2, limit + 1)) {
        uint8_t *grown = realloc(content->data, room);
        if (!grown)
            return error_no_memory(error);
        content->data = grown;
        content->size += fread(grown + content->size, 1, room - content->size, stream);
        if (ferror(stream))
            return error_from_errno(error, name);
        if (content->size > limit)
            return refuse_size(name, limit, error);
        if (content->size < room)
            return true;
    }
}

bool file_load(const char *path, size_t limit, struct file_content *content,
               struct scanrig_error *error)
{
    *content = (struct file_content){0};
    bool piped = strcmp(path, "-") == 0;
    FILE *stream = piped ? stdin : fopen(path, "rbe");
    if (!stream)
        return error_from_errno(error, path);
    bool loaded = read_stream(stream, piped ? "standard input" : path, limit, content, error);
    if (!piped)
        fclose(stream);
    if (!loaded) {
        free(content->data);
        *content = (struct file_content){0};
    }
    return loaded;
}

/* Unlike mkstemp(), this leaves the mode to the umask. */
static int create_draft(struct file_output *output)
{
    const char *slash = strrchr(output->target, '/');
    int folder_length = slash ? (int)(slash - output->target + 1) : 0;
    unsigned long long tag;
    char *draft;
    if (getentropy(&tag, sizeof tag) != 0 ||
        asprintf(&draft, "%.*s.scanrig-%016llx", folder_length, output->target, tag) < 0)
        return -1;
    int descriptor = open(draft, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (descriptor < 0)
        free(draft);
    else
        output->draft = draft;
    return descriptor;
}

/* The draft lies beside its target, since a rename cannot cross file systems. */
static FILE *open_draft(struct file_output *output, const struct stat *replaced)
{
    if (replaced && access(output->path, W_OK) != 0)
        return NULL;
    output->target = replaced ? realpath(output->path, NULL) : strdup(output->path);
    int descriptor = output->target ? create_draft(output) : -1;
    if (descriptor < 0)
        return NULL;
    if (replaced)
        fchmod(descriptor, replaced->st_mode & 0777);
    return fdopen(descriptor, "wb");
}

bool file_output_open(struct file_output *output, const char *path, struct scanrig_error *error)
{
    *output = (struct file_output){.path = path};
    struct stat status;
    bool exists = stat(path, &status) == 0;
    if (strcmp(path, "-") == 0)
        *output = (struct file_output){.stream = stdout, .path = "standard output"};
    else if (exists && !S_ISREG(status.st_mode))
        output->stream = fopen(path, "wbe");
    else
        output->stream = open_draft(output, exists ? &status : NULL);
    if (output->stream)
        return true;
    error_from_errno(error, path);
    file_output_discard(output);
    return error_prefix(error, "cannot write");
}

bool file_output_commit(struct file_output *output, struct scanrig_error *error)
{
    bool written = fflush(output->stream) == 0 && !ferror(output->stream);
    if (written && output->draft) {
        written = fclose(output->stream) == 0 && rename(output->draft, output->target) == 0;
        output->stream = NULL;
    }
    if (written) {
        free(output->draft);
        output->draft = NULL;
    } else {
        error_from_errno(error, output->path);
        error_prefix(error, "cannot write");
    }
    file_output_discard(output);
    return written;
}

void file_output_discard(struct file_output *output)
{
    if (output->stream && output->stream != stdout)
        fclose(output->stream);
    if (output->draft)
        unlink(output->draft);
    free(output->draft);
    free(output->target);
    *output = (struct file_output){0};
}

bool file_save(const char *path, const void *data, size_t size, struct scanrig_error *error)
{
    struct file_output output;
    if (!file_output_open(&output, path, error))
        return false;
    if (size)
        fwrite(data, 1, size, output.stream);
    return file_output_commit(&output, error);
}
