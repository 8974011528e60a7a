/* Fuzzes the BMP decoder. Whatever it accepts must survive being written and read again. */
#include <stdlib.h>
#include <string.h>

#include "host/picture/formats/bmp.h"
#include "host/picture/save.h"

/* A few bytes of runs can make a huge picture, which costs time and reaches no new code. */
enum { MOST_PIXELS = 1 << 18 };

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void check_round_trip(const struct picture *picture)
{
    struct scanrig_error error;
    struct file_content file;
    struct picture again;
    if (!picture_encode(picture, PICTURE_BMP, &file, &error) ||
        !picture_decode(&file, "again", NULL, &again, &error) ||
        picture_size(&again) != picture_size(picture) ||
        memcmp(again.pixels, picture->pixels, picture_size(picture)) != 0)
        abort();
    picture_destroy(&again);
    free(file.data);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct file_content file = {(uint8_t *)data, size};
    struct scanrig_error error;
    struct bmp bmp;
    /* Embedded PNG and JPEG are left to picture.c, beside this file. */
    if (!bmp_read_header(&file, &bmp, &error) || bmp.width * bmp.height > MOST_PIXELS ||
        bmp.coding == BMP_PNG || bmp.coding == BMP_JPEG)
        return 0;
    struct picture picture;
    if (size > 2 && memcmp(data, "BM", 2) == 0 &&
        picture_decode(&file, "input", NULL, &picture, &error)) {
        check_round_trip(&picture);
        picture_destroy(&picture);
    }
    return 0;
}
