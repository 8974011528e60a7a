/* The file formats, one by one. Code outside this folder uses load.h and save.h. */
#ifndef HOST_PICTURE_FORMATS_H
#define HOST_PICTURE_FORMATS_H

#include "host/base/file.h"
#include "host/picture/picture.h"

bool bmp_write(const struct picture *picture, FILE *stream, struct scanrig_error *error);
bool png_file_write(const struct picture *picture, FILE *stream, struct scanrig_error *error);
bool jpeg_file_write(const struct picture *picture, FILE *stream, struct scanrig_error *error);
bool pnm_write(const struct picture *picture, int channels, FILE *stream,
               struct scanrig_error *error);
bool raw_write(const struct picture *picture, int channels, FILE *stream,
               struct scanrig_error *error);

/* Whether the name ends in .r, .g or .b. It then stands for all three files. */
bool raw_names_a_plane(const char *path);
bool raw_save_planes(const struct picture *picture, const char *path, struct scanrig_error *error);

#endif
