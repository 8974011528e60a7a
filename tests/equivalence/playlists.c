/* Playlists for the sign's benches. */
#include "tests/equivalence/playlists.h"

#include <string.h>

#include "host/picture/save.h"
#include "tests/equivalence/bench.h"

static bool make_picture(void *context, const char *name, size_t limit,
                         struct file_content *content, struct scanrig_error *error)
{
    (void)context, (void)name, (void)limit;
    uint8_t pixels[70 * 9 * PICTURE_RGB];
    for (size_t at = 0; at < sizeof pixels; at++)
        pixels[at] = at >= 210 && bench_one_in(4) ? pixels[at - 210]
                     : at % 210 < 60              ? 200
                                                  : bench_random(256);
    return picture_encode(&(struct picture){70, 9, PICTURE_RGB, pixels}, PICTURE_PPM, content,
                          error);
}

struct sign_program playlists_compile(const char *text, int width, int height)
{
    struct scanrig_error error;
    struct sign_playlist playlist;
    struct sign_program program = {0};
    struct file_content file = {(uint8_t *)text, strlen(text)};
    struct scanrig_panel panel = {.width = width, .height = height};
    bool made =
        sign_playlist_parse(&file, &(struct sign_files){.load = make_picture}, &playlist, &error) &&
        sign_program_of_playlist(&playlist, &panel, &program, &error);
    sign_playlist_destroy(&playlist);
    if (!made)
        puts(error.message);
    EXPECT(made);
    return program;
}

uint16_t playlists_word(const struct sign_program *program, size_t word)
{
    EXPECT(2 * word < program->size);
    return bytes_get_le(program->data + 2 * word, 2);
}
