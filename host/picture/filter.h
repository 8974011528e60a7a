/* Filters. Each replaces the picture, and leaves it as it was if it fails. */
#ifndef HOST_PICTURE_FILTER_H
#define HOST_PICTURE_FILTER_H

#include "host/picture/picture.h"

enum { FILTER_MAX_MEDIAN = 15, FILTER_MAX_SHARPEN = 10 };

bool filter_crop(struct picture *picture, struct picture_area area, struct scanrig_error *error);

/* A width or a height of 0 follows from the other, keeping the shape. */
bool filter_scale(struct picture *picture, int width, int height, struct scanrig_error *error);

/* Each sample becomes the median of the square around it. `size` is odd. */
bool filter_median(struct picture *picture, int size, struct scanrig_error *error);

/* An unsharp mask: adds `amount` times the difference from a 3x3 blur. */
bool filter_sharpen(struct picture *picture, double amount, struct scanrig_error *error);

#endif
