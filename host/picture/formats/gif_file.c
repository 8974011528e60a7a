/* GIF, through giflib. Where the standard and web browsers differ, this follows the browsers. */
#include "host/picture/formats/gif_file.h"

#include <stdlib.h>
#include <string.h>

#include "host/base/bytes.h"

enum { SHORTEST_DELAY_MS = 20, USUAL_DELAY_MS = 100 };

static int read_bytes(GifFileType *decoder, GifByteType *bytes, int wanted)
{
    struct gif_file *gif = decoder->UserData;
    size_t size = MIN((size_t)wanted, gif->file.size - gif->at);
    memcpy(bytes, gif->file.data + gif->at, size);
    gif->at += size;
    gif->ran_out |= size < (size_t)wanted;
    return (int)size;
}

static bool refuse(const struct gif_file *gif, int code, struct scanrig_error *error)
{
    const char *reason = GifErrorString(code);
    return gif->ran_out ? error_cut_short(error, "GIF")
                        : error_set(error, "damaged GIF: %s", reason ? reason : "no picture in it");
}

static bool restart(struct gif_file *gif, struct scanrig_error *error)
{
    int code = 0;
    DGifCloseFile(gif->decoder, NULL);
    gif->at = 0;
    gif->ran_out = false;
    gif->frames_drawn = 0;
    gif->decoder = DGifOpen(gif, read_bytes, &code);
    return gif->decoder || refuse(gif, code, error);
}

/* A block's first byte is its length. */
static bool read_extension(struct gif_file *gif)
{
    int kind;
    GifByteType *block;
    if (!DGifGetExtension(gif->decoder, &kind, &block))
        return false;
    if (block && kind == GRAPHICS_EXT_FUNC_CODE)
        DGifExtensionToGCB(block[0], block + 1, &gif->control);
    while (block)
        if (!DGifGetExtensionNext(gif->decoder, &block))
            return false;
    return true;
}

enum finding { FOUND_FRAME, FOUND_END, FOUND_DAMAGE };

/* Reads up to the next frame's pixels. A missing or garbled end mark is an end too. */
static enum finding find_frame(struct gif_file *gif)
{
    gif->control = (GraphicsControlBlock){.TransparentColor = NO_TRANSPARENT_COLOR};
    GifRecordType type;
    while (DGifGetRecordType(gif->decoder, &type) && type != TERMINATE_RECORD_TYPE) {
        if (type == IMAGE_DESC_RECORD_TYPE)
            return DGifGetImageHeader(gif->decoder) ? FOUND_FRAME : FOUND_DAMAGE;
        if (!read_extension(gif))
            return FOUND_DAMAGE;
    }
    return FOUND_END;
}

static bool skip_pixels(struct gif_file *gif)
{
    GifByteType *block;
    while (DGifGetCodeNext(gif->decoder, &block))
        if (!block)
            return true;
    return false;
}

bool gif_file_open(struct gif_file *gif, const struct file_content *file,
                   struct scanrig_error *error)
{
    *gif = (struct gif_file){.file = *file};
    if (!restart(gif, error))
        return false;
    const GifImageDesc *frame = &gif->decoder->Image;
    enum finding found;
    while ((found = find_frame(gif)) == FOUND_FRAME && skip_pixels(gif)) {
        if (gif->frame_count++ == 0) { /* the canvas grows to hold the first frame */
            gif->width = MAX(gif->decoder->SWidth, frame->Left + frame->Width);
            gif->height = MAX(gif->decoder->SHeight, frame->Top + frame->Height);
        }
    }
    if (found != FOUND_END || gif->frame_count == 0)
        return refuse(gif, gif->decoder->Error, error);
    return restart(gif, error);
}

static void paint_row(const struct gif_file *gif, const GifPixelType *indices, uint8_t *pixel)
{
    const GifFileType *decoder = gif->decoder;
    const ColorMapObject *map =
        decoder->Image.ColorMap ? decoder->Image.ColorMap : decoder->SColorMap;
    for (int x = 0; x < gif->area.width; x++, pixel += PICTURE_RGBA) {
        if (indices[x] == gif->control.TransparentColor)
            continue;
        GifColorType colour = {0};
        if (map && indices[x] < map->ColorCount)
            colour = map->Colors[indices[x]];
        pixel[0] = colour.Red, pixel[1] = colour.Green, pixel[2] = colour.Blue, pixel[3] = 255;
    }
}

static bool paint_pass(struct gif_file *gif, int first, int step, GifPixelType *indices,
                       struct picture *canvas)
{
    const GifImageDesc *frame = &gif->decoder->Image;
    for (int y = first; y < frame->Height; y += step) {
        if (!DGifGetLine(gif->decoder, indices, frame->Width))
            return false;
        if (y < gif->area.height)
            paint_row(gif, indices, picture_at(canvas, gif->area.x, gif->area.y + y));
    }
    return true;
}

static bool paint_frame(struct gif_file *gif, struct picture *canvas, struct scanrig_error *error)
{
    const GifImageDesc *frame = &gif->decoder->Image;
    if (frame->Width == 0 || frame->Height == 0)
        return skip_pixels(gif) || refuse(gif, gif->decoder->Error, error);
    if (!picture_check_size(frame->Width, frame->Height, error))
        return false;
    GifPixelType *indices = malloc(frame->Width);
    if (!indices)
        return error_no_memory(error);
    /* Interlaced, every eighth row comes first, and each later pass halves the gaps. */
    bool painted = paint_pass(gif, 0, frame->Interlace ? 8 : 1, indices, canvas);
    for (int gap = 8; painted && frame->Interlace && gap > 1; gap /= 2)
        painted = paint_pass(gif, gap / 2, gap, indices, canvas);
    free(indices);
    return painted || refuse(gif, gif->decoder->Error, error);
}

static void dispose_of_frame(struct gif_file *gif, struct picture *canvas)
{
    const struct picture_area *area = &gif->area;
    if (gif->covered.pixels)
        picture_paste(&gif->covered, canvas, area->x, area->y);
    for (int y = 0; gif->control.DisposalMode == DISPOSE_BACKGROUND && y < area->height; y++)
        memset(picture_at(canvas, area->x, area->y + y), 0, (size_t)area->width * PICTURE_RGBA);
    picture_destroy(&gif->covered);
}

static struct picture_area clip(const GifImageDesc *frame, const struct picture *canvas)
{
    struct picture_area area = {frame->Left, frame->Top,
                                MIN(frame->Width, canvas->width - frame->Left),
                                MIN(frame->Height, canvas->height - frame->Top)};
    return area.width > 0 && area.height > 0 ? area : (struct picture_area){0};
}

bool gif_file_draw(struct gif_file *gif, struct picture *canvas, struct scanrig_error *error)
{
    if (!canvas->pixels && !picture_create(canvas, gif->width, gif->height, PICTURE_RGBA, error))
        return false;
    if (gif->frames_drawn > 0)
        dispose_of_frame(gif, canvas);
    if (gif->frames_drawn == gif->frame_count) {
        memset(canvas->pixels, 0, picture_size(canvas));
        if (!restart(gif, error))
            return false;
    }
    if (find_frame(gif) != FOUND_FRAME)
        return refuse(gif, gif->decoder->Error, error);
    gif->frames_drawn++;
    gif->area = clip(&gif->decoder->Image, canvas);
    int delay_ms = gif->control.DelayTime * 10;
    gif->delay_ms = delay_ms < SHORTEST_DELAY_MS ? USUAL_DELAY_MS : delay_ms;
    if (gif->control.DisposalMode == DISPOSE_PREVIOUS && gif->area.width &&
        !picture_copy_area(canvas, gif->area, &gif->covered, error))
        return false;
    return paint_frame(gif, canvas, error);
}

void gif_file_close(struct gif_file *gif)
{
    DGifCloseFile(gif->decoder, NULL);
    picture_destroy(&gif->covered);
    *gif = (struct gif_file){0};
}

static void drop_alpha_if_opaque(struct picture *picture)
{
    size_t count = (size_t)picture->width * picture->height;
    for (size_t i = 0; i < count; i++)
        if (picture->pixels[4 * i + 3] != 255)
            return;
    for (size_t i = 0; i < count; i++)
        memmove(picture->pixels + 3 * i, picture->pixels + 4 * i, 3);
    picture->channels = PICTURE_RGB;
}

bool gif_file_decode(const struct file_content *file, const struct picture_load_options *options,
                     struct picture *picture, struct scanrig_error *error)
{
    (void)options;
    struct gif_file gif;
    bool decoded = gif_file_open(&gif, file, error) && gif_file_draw(&gif, picture, error);
    gif_file_close(&gif);
    if (decoded)
        drop_alpha_if_opaque(picture);
    return decoded;
}
