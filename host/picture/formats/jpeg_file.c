/* JPEG, through libjpeg-turbo. */
#include "host/picture/formats/formats.h"

#include <string.h>

#include "host/picture/formats/exif.h"
#include "host/picture/formats/jpeg_progressive.h"

enum { FLAT_STEP = 32 };

static int read_orientation(j_decompress_ptr jpeg)
{
    static const char tag[6] = "Exif";
    for (jpeg_saved_marker_ptr marker = jpeg->marker_list; marker; marker = marker->next)
        if (marker->data_length > sizeof tag && memcmp(marker->data, tag, sizeof tag - 1) == 0)
            return exif_read_orientation(marker->data + sizeof tag,
                                         marker->data_length - sizeof tag);
    return EXIF_UPRIGHT;
}

/* libjpeg gives a half, a quarter or an eighth of the size for less work than the whole. */
static unsigned choose_divisor(j_decompress_ptr jpeg, const struct picture_load_options *options,
                               bool sideways)
{
    unsigned width = sideways ? jpeg->image_height : jpeg->image_width;
    unsigned height = sideways ? jpeg->image_width : jpeg->image_height;
    unsigned divisor = options->needed_width || options->needed_height ? 8 : 1;
    while (divisor > 1 && ((int)(width / divisor) < options->needed_width ||
                           (int)(height / divisor) < options->needed_height))
        divisor /= 2;
    return divisor;
}

/* Adobe's programs store the inks inverted, and so does everyone who writes their marker. */
static void convert_inks(const uint8_t *cmyk, bool inverted, uint8_t *rgb, int count)
{
    int flip = inverted ? 0 : 255;
    for (; count > 0; count--, cmyk += 4)
        for (int c = 0; c < 3; c++)
            *rgb++ = ((cmyk[c] ^ flip) * (cmyk[3] ^ flip) + 127) / 255;
}

static bool read_rows(j_decompress_ptr jpeg, struct jpeg_progressive *progressive,
                      struct picture *picture, struct scanrig_error *error)
{
    JSAMPARRAY inks = NULL;
    if (jpeg->out_color_space == JCS_CMYK)
        inks = jpeg->mem->alloc_sarray((j_common_ptr)jpeg, JPOOL_IMAGE, 4 * picture->width, 1);
    for (int y = 0; y < picture->height; y++) {
        if (jpeg->progressive_mode && !jpeg_progressive_catch_up(progressive, error))
            return false;
        JSAMPROW row = picture_at(picture, 0, y);
        jpeg_read_scanlines(jpeg, inks ? inks : &row, 1);
        if (inks)
            convert_inks(inks[0], jpeg->saw_Adobe_marker, row, picture->width);
    }
    if (jpeg->progressive_mode)
        jpeg_finish_output(jpeg);
    return true;
}

/* If the file ended early, whether the picture was whole by then. */
static bool is_whole(j_decompress_ptr jpeg)
{
    if (!jpeg_trap_of(jpeg)->ran_out)
        return true;
    if (!jpeg->progressive_mode)
        return !jpeg->arith_code && !jpeg_has_multiple_scans(jpeg);
    for (int c = 0; c < jpeg->num_components; c++)
        for (int i = 0; i < DCTSIZE2; i++)
            if (jpeg->coef_bits[c][i] != 0) /* low bits still to come */
                return false;
    return !jpeg->arith_code;
}

static bool read_picture(j_decompress_ptr jpeg, struct jpeg_progressive *progressive,
                         const struct picture_load_options *options, struct picture *picture,
                         struct scanrig_error *error)
{
    int orientation = read_orientation(jpeg);
    if (jpeg->out_color_space == JCS_UNKNOWN)
        return error_set(error, "a JPEG of %d channels is not supported", jpeg->num_components);
    jpeg->scale_denom = choose_divisor(jpeg, options, orientation >= EXIF_FIRST_SIDEWAYS);
    jpeg_calc_output_dimensions(jpeg);
    if (!picture_check_size(jpeg->output_width, jpeg->output_height, error))
        return false;
    if (!jpeg->progressive_mode)
        jpeg_start_decompress(jpeg);
    else if (!jpeg_progressive_start(progressive, error))
        return false;
    if (!picture_create(picture, (int)jpeg->output_width, (int)jpeg->output_height,
                        jpeg->num_components == 1 ? PICTURE_GREY : PICTURE_RGB, error) ||
        !read_rows(jpeg, progressive, picture, error))
        return false;
    if (!is_whole(jpeg))
        return error_cut_short(error, "JPEG");
    return exif_turn_upright(picture, orientation, error);
}

static bool decompress(j_decompress_ptr jpeg, struct jpeg_progressive *progressive,
                       const struct file_content *file, const struct picture_load_options *options,
                       struct picture *picture)
{
    struct jpeg_trap *trap = jpeg_trap_of(jpeg);
    if (setjmp(trap->escape))
        return false;
    jpeg_create_decompress(jpeg);
    jpeg->progress = &trap->progress;
    jpeg->mem->max_memory_to_use = (long)JPEG_MAX_UNPACKED_MB << 20;
    jpeg_mem_src(jpeg, file->data, file->size);
    jpeg_save_markers(jpeg, JPEG_APP0 + 1, UINT16_MAX);
    jpeg_read_header(jpeg, TRUE);
    if (jpeg->progressive_mode)
        jpeg_progressive_init(progressive, jpeg, file);
    return read_picture(jpeg, progressive, options, picture, trap->error);
}

bool jpeg_file_decode(const struct file_content *file, const struct picture_load_options *options,
                      struct picture *picture, struct scanrig_error *error)
{
    struct jpeg_trap trap;
    struct jpeg_decompress_struct jpeg = {.err = jpeg_trap_set(&trap, error)};
    struct jpeg_progressive progressive = {0};
    bool decoded = decompress(&jpeg, &progressive, file, options, picture);
    jpeg_progressive_destroy(&progressive);
    jpeg_destroy_decompress(&jpeg);
    return decoded;
}

static void flatten_tables(j_compress_ptr jpeg, int quality)
{
    unsigned steps[DCTSIZE2];
    for (int i = 0; i < DCTSIZE2; i++)
        steps[i] = FLAT_STEP;
    for (int table = 0; table < 2; table++)
        jpeg_add_quant_table(jpeg, table, steps, jpeg_quality_scaling(quality), TRUE);
    jpeg->optimize_coding = TRUE;
}

static bool compress(j_compress_ptr jpeg, const struct picture *picture,
                     const struct picture_jpeg *style, FILE *stream)
{
    if (setjmp(((struct jpeg_trap *)jpeg->err)->escape))
        return false;
    jpeg_create_compress(jpeg);
    jpeg_stdio_dest(jpeg, stream);
    bool grey = picture->channels == PICTURE_GREY;
    jpeg->image_width = picture->width;
    jpeg->image_height = picture->height;
    jpeg->input_components = grey ? PICTURE_GREY : PICTURE_RGB;
    jpeg->in_color_space = grey ? JCS_GRAYSCALE : JCS_RGB;
    jpeg_set_defaults(jpeg);
    jpeg_set_quality(jpeg, style->quality, TRUE);
    if (style->is_tight)
        flatten_tables(jpeg, style->quality);
    if (!style->halves_chroma)
        jpeg->comp_info[0].h_samp_factor = jpeg->comp_info[0].v_samp_factor = 1;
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

bool jpeg_file_write(const struct picture *picture, const struct picture_jpeg *style, FILE *stream,
                     struct scanrig_error *error)
{
    struct jpeg_trap trap;
    struct jpeg_compress_struct jpeg = {.err = jpeg_trap_set(&trap, error)};
    /* A failed write is for the stream's owner to report, with its errno. */
    bool written = compress(&jpeg, picture, style, stream) || ferror(stream);
    jpeg_destroy_compress(&jpeg);
    return written;
}
