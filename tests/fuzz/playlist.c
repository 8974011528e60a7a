/* Any bytes as a playlist, which is also every file that it names. What compiles must play. */
#include <stdlib.h>
#include <string.h>

#include "host/sign/preview/preview.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* What follows a form feed. */
static bool load(void *context, const char *name, size_t limit, struct file_content *content,
                 struct scanrig_error *error)
{
    const struct file_content *rest = context;
    (void)name, (void)limit;
    *content = (struct file_content){malloc(rest->size + 1), rest->size};
    if (!content->data)
        return error_no_memory(error);
    memcpy(content->data, rest->data, rest->size);
    return true;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const struct scanrig_panel panels[] = {{.width = 64, .height = 32},
                                                  {.width = 195, .height = 32},
                                                  {.width = 16, .height = 16},
                                                  {.width = 96, .height = 64}};
    static struct sign_preview preview;
    const uint8_t *feed = memchr(data, '\f', size);
    struct file_content file = {(uint8_t *)data, feed ? (size_t)(feed - data) : size};
    struct file_content rest = {file.data + file.size + !!feed, size - file.size - !!feed};
    struct scanrig_error error;
    struct sign_playlist playlist;
    struct sign_program program;
    if (sign_playlist_parse(&file, &(struct sign_files){load, &rest}, &playlist, &error) &&
        sign_program_of_playlist(&playlist, &panels[size % 4], &program, &error)) {
        bool ready = sign_preview_init(&preview, &program,
                                       &(struct tm){.tm_year = 130, .tm_mday = 1}, &error);
        for (int frame = 0; ready && frame < 8; frame++)
            sign_preview_advance(&preview);
        sign_preview_destroy(&preview);
        sign_program_destroy(&program);
    }
    sign_playlist_destroy(&playlist);
    return 0;
}
