/* Telling a file's format from its first bytes. */
#include <string.h>

#include "host/base/bytes.h"
#include "host/picture/formats/formats.h"

struct signature {
    const char *bytes;
    size_t size, offset;
    picture_decoder *decode;
    const char *name; /* of a format that is known but not read */
};

#define AT(offset, bytes) bytes, sizeof(bytes) - 1, offset

static const struct signature signatures[] = {
    {AT(0, "BM"), .decode = bmp_decode},
    {AT(0, "\x89PNG"), .decode = png_file_decode},
    {AT(0, "\xFF\xD8\xFF"), .decode = jpeg_file_decode},
    {AT(0, "GIF8"), .decode = gif_file_decode},
    {AT(0, "P1"), .decode = pnm_decode},
    {AT(0, "P2"), .decode = pnm_decode},
    {AT(0, "P3"), .decode = pnm_decode},
    {AT(0, "P4"), .decode = pnm_decode},
    {AT(0, "P5"), .decode = pnm_decode},
    {AT(0, "P6"), .decode = pnm_decode},
    {AT(8, "WEBP"), .name = "WebP"},
    {AT(4, "ftyphei"), .name = "HEIC"},
    {AT(4, "ftyphev"), .name = "HEIC"},
    {AT(4, "ftypmif1"), .name = "HEIC"},
    {AT(4, "ftypavi"), .name = "AVIF"},
    {AT(4, "ftypcrx"), .name = "camera raw"},
    {AT(4, "ftyp"), .name = "MP4 or QuickTime video"},
    {AT(8, "AVI "), .name = "AVI video"},
    {AT(0, "II*\0"), .name = "TIFF or camera raw"},
    {AT(0, "MM\0*"), .name = "TIFF or camera raw"},
    {AT(0, "\xFF\x0A"), .name = "JPEG XL"},
    {AT(4, "JXL "), .name = "JPEG XL"},
    {AT(4, "jP  "), .name = "JPEG 2000"},
    {AT(0, "8BPS"), .name = "Photoshop"},
    {AT(0, "%PDF"), .name = "PDF"},
    {AT(0, "<svg"), .name = "SVG"},
};

static const struct signature *find_signature(const struct file_content *file)
{
    for (const struct signature *s = signatures; s < signatures + COUNT_OF(signatures); s++)
        if (file->size >= s->offset + s->size &&
            memcmp(file->data + s->offset, s->bytes, s->size) == 0)
            return s;
    return NULL;
}

static void refuse(const struct signature *signature, struct scanrig_error *error)
{
    if (signature) {
        error_set(error, "%s files are not supported", signature->name);
        error_hint(error, "Save the picture as JPEG or PNG first.");
    } else {
        error_set(error, "not a picture in a known format");
        error_hint(error, "Use BMP, PNG, JPEG, GIF, PGM or PPM. Raw samples go in a .raw file.");
    }
}

picture_decoder *picture_identify(const struct file_content *file, const char *name,
                                  const struct picture_load_options *options,
                                  struct scanrig_error *error)
{
    const struct signature *signature = find_signature(file);
    picture_decoder *decode = signature ? signature->decode : NULL;
    if (file->size == 0) {
        error_set(error, "the file is empty");
        return NULL;
    }
    if (raw_names_a_plane(name)) {
        error_set(error, "the planes .r, .g and .b can only be read as three local files");
        return NULL;
    }
    /* Samples can spell a signature by chance, so a length that fits outweighs one. */
    if (raw_is_named(name, options) && (!decode || raw_fits(file->size, options)))
        return raw_decode;
    if (!signature && strcmp(name, "-") == 0 && raw_fits(file->size, options))
        return raw_decode;
    if (!decode)
        refuse(signature, error);
    return decode;
}
