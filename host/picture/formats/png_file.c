/* PNG, through libpng. */
#include <png.h>
#include <string.h>

#include "host/picture/formats/exif.h"
#include "host/picture/formats/formats.h"

enum { BEST_DEFLATE_RATIO = 1032 };

static void on_error(png_structp png, const char *message)
{
    error_set(png_get_error_ptr(png), "bad PNG: %s", message);
    png_longjmp(png, 1);
}

static void on_warning(png_structp png, const char *message)
{
    (void)png, (void)message;
}

static void read_bytes(png_structp png, png_bytep bytes, size_t size)
{
    struct file_content *rest = png_get_io_ptr(png);
    if (size > rest->size) {
        error_cut_short(png_get_error_ptr(png), "PNG");
        png_longjmp(png, 1);
    }
    memcpy(bytes, rest->data, size);
    rest->data += size;
    rest->size -= size;
}

/* Returns the number of passes over the rows. */
static int ask_for_8_bits(png_structp png, png_infop info)
{
    png_set_expand(png);
    png_set_scale_16(png);
    if (png_get_color_type(png, info) & PNG_COLOR_MASK_ALPHA ||
        png_get_valid(png, info, PNG_INFO_tRNS))
        png_set_gray_to_rgb(png);
    int passes = png_set_interlace_handling(png);
    png_read_update_info(png, info);
    return passes;
}

static int read_orientation(png_structp png, png_infop info)
{
    png_uint_32 size;
    png_bytep tiff;
    return png_get_eXIf_1(png, info, &size, &tiff) ? exif_read_orientation(tiff, size)
                                                   : EXIF_UPRIGHT;
}

static bool read_picture(png_structp png, png_infop info, size_t file_size, struct picture *picture,
                         struct scanrig_error *error)
{
    png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX); /* ours give a clearer message */
    /* Text and colour profiles go unused, and may be large. */
    png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
    png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_AS_DEFAULT, (png_const_bytep) "eXIf", 1);
    png_read_info(png, info);
    png_uint_32 width = png_get_image_width(png, info), height = png_get_image_height(png, info);
    if (!picture_check_size(width, height, error))
        return false;
    if (png_get_rowbytes(png, info) * height / BEST_DEFLATE_RATIO > file_size)
        return error_cut_short(error, "PNG");
    int passes = ask_for_8_bits(png, info);
    if (!picture_create(picture, (int)width, (int)height, png_get_channels(png, info), error))
        return false;
    for (int pass = 0; pass < passes; pass++)
        for (int y = 0; y < picture->height; y++)
            png_read_row(png, picture_at(picture, 0, y), NULL);
    return exif_turn_upright(picture, read_orientation(png, info), error);
}

static bool decompress(png_structp png, png_infop info, struct file_content *rest,
                       struct picture *picture, struct scanrig_error *error)
{
    if (setjmp(png_jmpbuf(png)))
        return false;
    png_set_read_fn(png, rest, read_bytes);
    return read_picture(png, info, rest->size, picture, error);
}

bool png_file_decode(const struct file_content *file, const struct picture_load_options *options,
                     struct picture *picture, struct scanrig_error *error)
{
    (void)options;
    struct file_content rest = *file;
    png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, error, on_error, on_warning);
    png_infop info = png_create_info_struct(png);
    bool decoded = info ? decompress(png, info, &rest, picture, error) : error_no_memory(error);
    png_destroy_read_struct(&png, &info, NULL);
    return decoded;
}

static void write_bytes(png_structp png, png_bytep bytes, size_t size)
{
    fwrite(bytes, 1, size, png_get_io_ptr(png));
}

static bool compress(png_structp png, png_infop info, const struct picture *picture, FILE *stream)
{
    static const int types[] = {[PICTURE_GREY] = PNG_COLOR_TYPE_GRAY,
                                [PICTURE_RGB] = PNG_COLOR_TYPE_RGB,
                                [PICTURE_RGBA] = PNG_COLOR_TYPE_RGBA};
    if (setjmp(png_jmpbuf(png)))
        return false;
    png_set_write_fn(png, stream, write_bytes, NULL);
    png_set_IHDR(png, info, picture->width, picture->height, 8, types[picture->channels],
                 PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    png_set_compression_level(png, 3); /* several times faster than 6, and a few per cent larger */
    png_write_info(png, info);
    for (int y = 0; y < picture->height; y++)
        png_write_row(png, picture_at(picture, 0, y));
    png_write_end(png, NULL);
    return true;
}

bool png_file_write(const struct picture *picture, FILE *stream, struct scanrig_error *error)
{
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, error, on_error, on_warning);
    png_infop info = png_create_info_struct(png);
    bool written = info ? compress(png, info, picture, stream) : error_no_memory(error);
    png_destroy_write_struct(&png, &info);
    return written;
}
