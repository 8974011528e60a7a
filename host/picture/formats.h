/* The file formats, one by one. Code outside this folder uses load.h, animation.h and save.h. */
#ifndef HOST_PICTURE_FORMATS_H
#define HOST_PICTURE_FORMATS_H

#include "host/picture/load.h"

#define error_cut_short(error, format) error_set(error, "the " format " file is cut short")

/* A decoder is handed a zeroed picture, which its caller destroys if it fails. */
typedef bool picture_decoder(const struct file_content *file,
                             const struct picture_load_options *options, struct picture *picture,
                             struct scanrig_error *error);

picture_decoder bmp_decode, png_file_decode, jpeg_file_decode, gif_file_decode, pnm_decode,
    raw_decode;

bool bmp_write(const struct picture *picture, FILE *stream, struct scanrig_error *error);
bool png_file_write(const struct picture *picture, FILE *stream, struct scanrig_error *error);
bool jpeg_file_write(const struct picture *picture, FILE *stream, struct scanrig_error *error);
bool pnm_write(const struct picture *picture, int channels, FILE *stream,
               struct scanrig_error *error);
bool raw_write(const struct picture *picture, int channels, FILE *stream,
               struct scanrig_error *error);

/* ---- Telling them apart (identify.c) */

/* Null, with the reason, for a file that no decoder takes. */
picture_decoder *picture_identify(const struct file_content *file, const char *name,
                                  const struct picture_load_options *options,
                                  struct scanrig_error *error);

/* Reads a file, unless its first bytes show that it is no picture. */
bool picture_read_file(const char *path, const struct picture_load_options *options,
                       struct file_content *file, struct scanrig_error *error);

/* Puts the file's name before the message. Always false. */
bool picture_blame(const char *name, struct scanrig_error *error);

/* ---- Bare samples (raw.c) */

/* Whether `size` bytes are a whole picture of the given size, or else of a capture's. */
bool raw_fits(size_t size, const struct picture_load_options *options);

/* Whether the name ends in .r, .g or .b. It then stands for all three files. */
bool raw_names_a_plane(const char *path);
bool raw_load_planes(const char *path, const struct picture_load_options *options,
                     struct picture *picture, struct scanrig_error *error);
bool raw_save_planes(const struct picture *picture, const char *path, struct scanrig_error *error);

#endif
