/* JPEG for the wire: at a quality, or within a number of bytes. */
#include "host/server/squeeze.h"

#include <jpeglib.h>
#include <setjmp.h>
#include <stdlib.h>

enum { LOWEST_QUALITY = 5, FLAT_STEP = 32 };

static void escape(j_common_ptr jpeg)
{
    longjmp(*(jmp_buf *)jpeg->client_data, 1);
}

/* The usual tables spend their bytes where the eye is keen. With few bytes, one step for all
 * frequencies keeps the pixel values closer, which is what an inspector reads. */
static void flatten_tables(struct jpeg_compress_struct *jpeg, int quality)
{
    unsigned steps[DCTSIZE2];
    for (int i = 0; i < DCTSIZE2; i++)
        steps[i] = FLAT_STEP;
    for (int table = 0; table < 2; table++)
        jpeg_add_quant_table(jpeg, table, steps, jpeg_quality_scaling(quality), TRUE);
    jpeg->optimize_coding = TRUE;
}

static bool compress(struct jpeg_compress_struct *jpeg, const struct picture *picture, int quality,
                     bool is_tight, FILE *stream)
{
    if (setjmp(*(jmp_buf *)jpeg->client_data))
        return false;
    jpeg_create_compress(jpeg);
    jpeg_stdio_dest(jpeg, stream);
    jpeg->image_width = picture->width;
    jpeg->image_height = picture->height;
    jpeg->input_components = picture->channels;
    jpeg->in_color_space = picture->channels == PICTURE_GREY ? JCS_GRAYSCALE : JCS_RGB;
    jpeg_set_defaults(jpeg);
    jpeg_set_quality(jpeg, quality, TRUE);
    if (is_tight)
        flatten_tables(jpeg, quality);
    jpeg_start_compress(jpeg, TRUE);
    while (jpeg->next_scanline < jpeg->image_height)
        jpeg_write_scanlines(jpeg, &(JSAMPROW){picture_at(picture, 0, jpeg->next_scanline)}, 1);
    jpeg_finish_compress(jpeg);
    return true;
}

static bool encode(const struct picture *picture, int quality, bool is_tight,
                   struct file_content *content, struct scanrig_error *error)
{
    jmp_buf trap;
    struct jpeg_error_mgr errors;
    struct jpeg_compress_struct jpeg = {.err = jpeg_std_error(&errors), .client_data = &trap};
    errors.error_exit = escape;
    *content = (struct file_content){0};
    FILE *stream = open_memstream((char **)&content->data, &content->size);
    if (!stream)
        return error_no_memory(error);
    bool made = compress(&jpeg, picture, quality, is_tight, stream);
    jpeg_destroy_compress(&jpeg);
    if (fclose(stream) == 0 && made)
        return true;
    free(content->data);
    *content = (struct file_content){0};
    return error_no_memory(error);
}

bool squeeze(const struct picture *picture, int quality, struct file_content *jpeg,
             struct scanrig_error *error)
{
    return encode(picture, quality, false, jpeg, error);
}

bool squeeze_into(const struct picture *picture, size_t bytes, struct file_content *jpeg,
                  struct scanrig_error *error)
{
    int low = LOWEST_QUALITY, high = SQUEEZE_QUALITY;
    while (low < high) {
        int middle = (low + high + 1) / 2;
        if (!encode(picture, middle, true, jpeg, error))
            return false;
        free(jpeg->data);
        if (jpeg->size <= bytes)
            low = middle;
        else
            high = middle - 1;
    }
    return encode(picture, low, true, jpeg, error);
}
