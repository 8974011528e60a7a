/* JPEG for the wire: at the usual quality, or within a number of bytes. */
#ifndef HOST_SERVER_FEED_SQUEEZE_H
#define HOST_SERVER_FEED_SQUEEZE_H

#include "host/base/file.h"
#include "host/picture/picture.h"

/* The caller frees `jpeg->data`. */
bool squeeze(const struct picture *picture, struct file_content *jpeg, struct scanrig_error *error);

/* At the best quality that fits, or else at the lowest that is still of use. */
bool squeeze_into(const struct picture *picture, size_t bytes, struct file_content *jpeg,
                  struct scanrig_error *error);

#endif
