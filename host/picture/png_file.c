/* PNG, through libpng. */
#include <png.h>

#include "host/picture/formats.h"

static void on_error(png_structp png, const char *message)
{
    error_set(png_get_error_ptr(png), "PNG: %s", message);
    png_longjmp(png, 1);
}

static void on_warning(png_structp png, const char *message)
{
    (void)png, (void)message;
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
