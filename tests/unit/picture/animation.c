/* Stepping through GIFs of one row, written here with giflib, and through a still. */
#include "host/picture/animation.h"

#include <gif_lib.h>
#include <stdlib.h>
#include <string.h>

#include "host/base/bytes.h"
#include "host/picture/save.h"
#include "tests/support/unit.h"

enum { WIDTH = 4 };

static struct scanrig_error error;
static const char letters[] = ".rgb"; /* by colour index; the dot is transparent */

struct frame {
    const char *pixels;
    int left, disposal, delay_cs;
    int delay_ms; /* expected, like the next */
    const char *shown;
};

static const struct frame frames[] = {
    {"rr.", 0, DISPOSE_DO_NOT, 7, 70, "rr.."},        {"gg", 1, DISPOSE_PREVIOUS, 0, 100, "rgg."},
    {"b..b", 0, DISPOSAL_UNSPECIFIED, 2, 20, "br.b"}, {"g", 1, DISPOSE_BACKGROUND, 1, 100, "bg.b"},
    {"rrr", 3, DISPOSE_DO_NOT, 300, 3000, "b..r"},    {"g", 9, DISPOSE_PREVIOUS, 5, 50, "b..r"},
};

static int write_bytes(GifFileType *gif, const GifByteType *bytes, int size)
{
    return (int)fwrite(bytes, 1, size, gif->UserData);
}

static void write_frame(GifFileType *gif, const struct frame *frame)
{
    GraphicsControlBlock control = {.DisposalMode = frame->disposal, .DelayTime = frame->delay_cs};
    GifByteType block[4];
    EGifPutExtension(gif, GRAPHICS_EXT_FUNC_CODE, (int)EGifGCBToExtension(&control, block), block);
    EGifPutImageDesc(gif, frame->left, 0, (int)strlen(frame->pixels), 1, false, NULL);
    for (const char *letter = frame->pixels; *letter; letter++)
        EGifPutPixel(gif, strchr(letters, *letter) - letters);
}

static struct file_content make_gif(void)
{
    GifColorType colours[] = {{9, 9, 9}, {255, 0, 0}, {0, 255, 0}, {0, 0, 255}};
    char *data;
    size_t size;
    FILE *stream = open_memstream(&data, &size);
    GifFileType *gif = EGifOpen(stream, write_bytes, NULL);
    EGifPutScreenDesc(gif, WIDTH, 1, 2, 1, &(ColorMapObject){4, 2, false, colours});
    EGifPutExtensionLeader(gif, APPLICATION_EXT_FUNC_CODE); /* to be passed over */
    EGifPutExtensionBlock(gif, 11, "NETSCAPE2.0");
    EGifPutExtensionBlock(gif, 3, (uint8_t[]){1, 0, 0});
    EGifPutExtensionTrailer(gif);
    for (size_t i = 0; i < COUNT_OF(frames); i++)
        write_frame(gif, &frames[i]);
    EGifCloseFile(gif, NULL);
    fclose(stream);
    return (struct file_content){(uint8_t *)data, size};
}

static void check_frame(const struct animation *animation, const struct frame *frame)
{
    char shown[WIDTH + 1] = "";
    for (int x = 0; x < WIDTH; x++) {
        const uint8_t *pixel = picture_at(&animation->frame, x, 0);
        shown[x] = letters[pixel[3] ? 1 + (pixel[1] == 255) + 2 * (pixel[2] == 255) : 0];
    }
    assert_string_equal(shown, frame->shown);
    assert_int_equal(animation->delay_ms, frame->delay_ms);
}

TEST(frames_build_on_each_other_and_start_afresh)
{
    struct file_content file = make_gif();
    struct animation animation;
    assert_succeeds(animation_decode(&file, "a.gif", NULL, &animation, &error), &error);
    assert_int_equal(animation.frame_count, COUNT_OF(frames));
    for (size_t step = 0; step < 3 * COUNT_OF(frames); step++) {
        assert_int_equal(animation.index, step % COUNT_OF(frames));
        check_frame(&animation, &frames[animation.index]);
        assert_succeeds(animation_advance(&animation, &error), &error);
    }
    animation_destroy(&animation);
}

TEST(a_cut_last_frame_is_found_before_the_first_is_shown)
{
    struct file_content file = make_gif();
    struct animation animation;
    file.size -= 3;
    assert_fails(animation_decode(&file, "a.gif", NULL, &animation, &error), &error,
                 "a.gif: the GIF file is cut short");
}

TEST(a_still_is_one_frame_that_stays)
{
    uint8_t pixels[] = {1, 2, 3};
    struct file_content file;
    struct animation animation;
    assert_succeeds(picture_encode(&(struct picture){3, 1, 1, pixels}, PICTURE_PNG, &file, &error),
                    &error);
    assert_succeeds(animation_decode(&file, "a.gif", NULL, &animation, &error), &error);
    assert_succeeds(animation_advance(&animation, &error), &error);
    assert_true(animation.frame_count == 1 && animation.delay_ms == 0);
    assert_memory_equal(animation.frame.pixels, pixels, sizeof pixels);
    animation_destroy(&animation);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(frames_build_on_each_other_and_start_afresh),
        cmocka_unit_test(a_cut_last_frame_is_found_before_the_first_is_shown),
        cmocka_unit_test(a_still_is_one_frame_that_stays),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
