/* The Exif orientation, by which a camera says how it was held. */
#ifndef HOST_PICTURE_FORMATS_EXIF_H
#define HOST_PICTURE_FORMATS_EXIF_H

#include "host/picture/picture.h"

/* 1 is upright. From 5 to 8, the stored rows are the picture's columns. */
enum { EXIF_UPRIGHT = 1, EXIF_FIRST_SIDEWAYS = 5, EXIF_LAST = 8 };

/* `tiff` starts with the byte-order mark. Whatever cannot be read counts as upright. */
int exif_read_orientation(const uint8_t *tiff, size_t size);

bool exif_turn_upright(struct picture *picture, int orientation, struct scanrig_error *error);

#endif
