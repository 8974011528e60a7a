/* The file formats, one by one. Code outside host/picture uses load.h, animation.h and save.h. */
#ifndef HOST_PICTURE_FORMATS_FORMATS_H
#define HOST_PICTURE_FORMATS_FORMATS_H

#include "host/picture/load.h"
#include "host/picture/save.h"

#define error_cut_short(error, format) error_set(error, "the " format " file is cut short")

/* A decoder is handed a zeroed picture, which its caller destroys if it fails. */
typedef bool picture_decoder(const struct file_content *file,
                             const struct picture_load_options *options, struct picture *picture,
                             struct scanrig_error *error);

picture_decoder bmp_decode, png_file_decode, jpeg_file_decode, gif_file_decode, pnm_decode,
    raw_decode;

/* A short cut for a large, uncompressed BMP: with no copy of the file in memory, it takes half
 * the time. False for any other file, and on any trouble; bmp_decode() then does it, or says why
 * not. */
bool bmp_read_in_strips(int descriptor, struct picture *picture);

bool bmp_write(const struct picture *picture, FILE *stream, struct scanrig_error *error);
bool png_file_write(const struct picture *picture, FILE *stream, struct scanrig_error *error);
bool jpeg_file_write(const struct picture *picture, const struct picture_jpeg *style, FILE *stream,
                     struct scanrig_error *error);
bool pnm_write(const struct picture *picture, int channels, FILE *stream,
               struct scanrig_error *error);
bool raw_write(const struct picture *picture, int channels, FILE *stream,
               struct scanrig_error *error);

/* ---- Telling them apart (identify.c) */

/* Null, with the reason, for a file that no decoder takes. */
picture_decoder *picture_identify(const struct file_content *file, const char *name,
                                  const struct picture_load_options *options,
                                  struct scanrig_error *error);

/* Reads a file, unless its first bytes show that it is no picture. Where a short cut gives the
 * picture itself, `file` is left empty. */
bool picture_read_file(const char *path, const struct picture_load_options *options,
                       struct file_content *file, struct picture *picture,
                       struct scanrig_error *error);

/* Puts the file's name before the message. Always false. */
bool picture_blame(const char *name, struct scanrig_error *error);

/* ---- Bare samples (raw.c) */

/* Whether `size` bytes are a whole picture of the given size, or else of a capture's. */
bool raw_fits(size_t size, const struct picture_load_options *options);

/* Whether the name ends in .raw, or a size was given. */
bool raw_is_named(const char *name, const struct picture_load_options *options);

/* Whether the name ends in .r, .g or .b. It then stands for all three files. */
bool raw_names_a_plane(const char *path);
bool raw_load_planes(const char *path, const struct picture_load_options *options,
                     struct picture *picture, struct scanrig_error *error);
bool raw_save_planes(const struct picture *picture, const char *path, struct scanrig_error *error);

#endif
