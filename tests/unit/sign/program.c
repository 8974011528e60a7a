/* The sign's libraries as a server would use them: everything in memory. */
#include "host/sign/program/program.h"

#include <stdlib.h>
#include <string.h>

#include "host/base/bytes.h"
#include "host/base/random.h"
#include "host/sign/preview/preview.h"
#include "tests/support/unit.h"

static struct sign_preview preview;
static struct scanrig_error error;

static bool load(void *context, const char *name, size_t limit, struct file_content *content,
                 struct scanrig_error *failure)
{
    (void)limit;
    if (strcmp(name, "mine") != 0)
        return error_set(failure, "no upload is called %s", name);
    *content = (struct file_content){(uint8_t *)strdup(context), strlen(context)};
    return true;
}

static bool compile(const char *text, struct sign_program *program)
{
    struct sign_files files = {load, "{version: 1, glyphs: [{character: x, rows: RG}]}"};
    struct file_content file = {(uint8_t *)text, strlen(text)};
    struct sign_playlist playlist;
    bool made = sign_playlist_parse(&file, &files, &playlist, &error) &&
                sign_program_of_playlist(
                    &playlist, &(struct scanrig_panel){.width = 64, .height = 32}, program, &error);
    sign_playlist_destroy(&playlist);
    return made;
}

static int first_light(const struct sign_program *program, const struct tm *time)
{
    int sum = 0;
    assert_succeeds(sign_preview_init(&preview, program, time, &error), &error);
    sign_preview_advance(&preview);
    for (size_t at = 0; at < picture_size(&preview.frame); at++)
        sum += preview.frame.pixels[at];
    sign_preview_destroy(&preview);
    return sum;
}

TEST(every_file_comes_through_the_caller)
{
    struct sign_program program;
    assert_succeeds(compile("{version: 1, glyphs: mine, messages: [x]}", &program), &error);
    assert_int_equal(first_light(&program, NULL), 2 * 255);
    sign_program_destroy(&program);
    assert_fails(compile("{version: 1, messages: [{picture: a.png}]}", &program), &error,
                 "no upload is called a.png");
    assert_fails(compile("{version: 1, messages: [{text: a, font: ./f}]}", &program), &error,
                 "no upload is called ./f");
}

TEST(a_playlist_of_nothing_but_the_time_is_dark_until_the_clock_is_set)
{
    struct sign_program program;
    assert_succeeds(compile("{version: 1, messages: [{clock: '%H:%M'}]}", &program), &error);
    assert_int_equal(first_light(&program, NULL), 0);
    assert_true(first_light(&program, &(struct tm){.tm_year = 130, .tm_mday = 1}) > 0);
    sign_program_destroy(&program);
}

TEST(any_picture_fits_the_largest_panels_in_full_colour)
{
    static const struct scanrig_panel panels[] = {{.width = 192, .height = 32},
                                                  {.width = 96, .height = 64}};
    for (size_t i = 0; i < COUNT_OF(panels); i++) {
        struct picture noise;
        struct sign_program program;
        uint64_t seed = i;
        assert_succeeds(
            picture_create(&noise, panels[i].width, panels[i].height, PICTURE_RGB, &error), &error);
        for (size_t at = 0; at < picture_size(&noise); at++)
            noise.pixels[at] = random_next(&seed);
        assert_succeeds(sign_program_of_picture(&noise, SCREEN_FIT, &panels[i], &program, &error),
                        &error);
        assert_succeeds(sign_preview_init(&preview, &program, NULL, &error), &error);
        sign_preview_advance(&preview);
        assert_memory_equal(preview.frame.pixels, noise.pixels, picture_size(&noise));
        sign_preview_destroy(&preview);
        sign_program_destroy(&program);
        picture_destroy(&noise);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_file_comes_through_the_caller),
        cmocka_unit_test(a_playlist_of_nothing_but_the_time_is_dark_until_the_clock_is_set),
        cmocka_unit_test(any_picture_fits_the_largest_panels_in_full_colour),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
