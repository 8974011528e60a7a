/* Where captured frames go. */
#include "host/grabber/recording.h"

#include <stdio_ext.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "host/grabber/frame_picture.h"
#include "host/grabber/y4m.h"

bool recording_init(struct recording *recording, const char *path, bool many,
                    struct scanrig_error *error)
{
    const char *dot = strrchr(path, '.');
    bool is_stream = strcmp(path, "-") == 0 || (dot && strcasecmp(dot, ".y4m") == 0);
    *recording = (struct recording){.path = path, .is_stream = is_stream, .numbered = many};
    if (is_stream && fat_slot_is_named(path))
        return error_set_cause(error, SCANRIG_BAD_ARGUMENT,
                               "only pictures can be saved on the card");
    return is_stream ? file_output_open(&recording->stream, path, error)
                     : shelf_check_name(path, error);
}

/* The user's name is never used as a format string. */
static void name_next_picture(struct recording *recording)
{
    const char *path = recording->path, *percent = strrchr(path, '%'), *dot = strrchr(path, '.');
    size_t digits = percent ? strspn(percent + 1, "0123456789") : 0;
    char *name = recording->last_path;
    size_t room = sizeof recording->last_path;
    int number = recording->frames + 1;
    if (!recording->numbered)
        snprintf(name, room, "%s", path);
    else if (percent && digits <= 2 && percent[1 + digits] == 'd')
        snprintf(name, room, "%.*s%0*d%s", (int)(percent - path), path,
                 (int)strtol(percent + 1, NULL, 10), number, percent + digits + 2);
    else
        snprintf(name, room, "%.*s-%04d%s", (int)(dot - path), path, number, dot);
}

static bool add_picture(struct recording *recording, const struct scanrig_frame *frame,
                        struct scanrig_error *error)
{
    struct picture picture;
    name_next_picture(recording);
    bool saved = frame_to_picture(frame, &picture, error) &&
                 shelf_save(&recording->shelf, &picture, recording->last_path, error);
    picture_destroy(&picture);
    return saved;
}

/* A stream that has failed is thrown away, and a full disk must not cost a long recording. */
static void drop_torn_frame(FILE *stream, off_t whole_size)
{
    __fpurge(stream);
    if (ftruncate(fileno(stream), whole_size) == 0)
        clearerr(stream);
}

static bool add_to_stream(struct recording *recording, const struct scanrig_frame *frame,
                          struct scanrig_error *error)
{
    FILE *stream = recording->stream.stream;
    off_t whole_size = ftello(stream);
    if (recording->frames == 0)
        y4m_write_header(stream, frame);
    y4m_write_frame(stream, frame);
    if (fflush(stream) == 0 && !ferror(stream))
        return true;
    error_from_errno(error, recording->stream.path);
    if (recording->stream.draft)
        drop_torn_frame(stream, whole_size);
    return false;
}

bool recording_add(struct recording *recording, const struct scanrig_frame *frame,
                   struct scanrig_error *error)
{
    bool added = (recording->is_stream ? add_to_stream : add_picture)(recording, frame, error);
    recording->frames += added;
    return added;
}

bool recording_finish(struct recording *recording, struct scanrig_error *error)
{
    shelf_destroy(&recording->shelf);
    if (recording->is_stream && recording->frames)
        return file_output_commit(&recording->stream, error);
    file_output_discard(&recording->stream);
    return true;
}
