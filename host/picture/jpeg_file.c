/* JPEG, through libjpeg-turbo. */
#include "host/picture/formats.h"

#include <jerror.h>
#include <jpeglib.h>
#include <setjmp.h>

enum { QUALITY = 92 };

/* libjpeg cannot return from an error, so its handler jumps back. */
struct trap {
    struct jpeg_error_mgr manager;
    jmp_buf escape;
    struct scanrig_error *error;
};

static void on_error(j_common_ptr jpeg)
{
    struct trap *trap = (struct trap *)jpeg->err;
    char message[JMSG_LENGTH_MAX];
    trap->manager.format_message(jpeg, message);
    error_set(trap->error, "JPEG: %s", message);
    longjmp(trap->escape, 1);
}

static struct jpeg_error_mgr *set_trap(struct trap *trap, struct scanrig_error *error)
{
    jpeg_std_error(&trap->manager)->error_exit = on_error;
    trap->error = error;
    return &trap->manager;
}

static bool compress(j_compress_ptr jpeg, const struct picture *picture, FILE *stream)
{
    if (setjmp(((struct trap *)jpeg->err)->escape))
        return false;
    jpeg_create_compress(jpeg);
    jpeg_stdio_dest(jpeg, stream);
    bool grey = picture->channels == PICTURE_GREY;
    jpeg->image_width = picture->width;
    jpeg->image_height = picture->height;
    jpeg->input_components = grey ? PICTURE_GREY : PICTURE_RGB;
    jpeg->in_color_space = grey ? JCS_GRAYSCALE : JCS_RGB;
    jpeg_set_defaults(jpeg);
    jpeg_set_quality(jpeg, QUALITY, TRUE);
    jpeg->comp_info[0].h_samp_factor = jpeg->comp_info[0].v_samp_factor = 1; /* 4:4:4 */
    jpeg_start_compress(jpeg, TRUE);
    JSAMPARRAY row = jpeg->mem->alloc_sarray((j_common_ptr)jpeg, JPOOL_IMAGE,
                                             picture->width * jpeg->input_components, 1);
    for (int y = 0; y < picture->height; y++) {
        picture_convert_pixels(picture_at(picture, 0, y), picture->channels, row[0],
                               jpeg->input_components, picture->width);
        jpeg_write_scanlines(jpeg, row, 1);
    }
    jpeg_finish_compress(jpeg);
    return true;
}

bool jpeg_file_write(const struct picture *picture, FILE *stream, struct scanrig_error *error)
{
    struct trap trap;
    struct jpeg_compress_struct jpeg = {.err = set_trap(&trap, error)};
    /* A failed write is for the stream's owner to report, with its errno. */
    bool written = compress(&jpeg, picture, stream) || ferror(stream);
    jpeg_destroy_compress(&jpeg);
    return written;
}
