/* Drawing LEDs, and writing a GIF with giflib. */
#include "host/sign/preview/film.h"

#include <math.h>
#include <string.h>

#include "host/base/bytes.h"
#include "host/screen/palette.h"

enum { PITCH = 8, UNLIT = 22, WIDEST = 256 };
/* Browsers slow down a frame of under two hundredths of a second. */
enum { SHORTEST_DELAY = 2, LONGEST_DELAY = 65535 };
enum shade { FACE, RIM, GAP, SHADES };

static enum shade shade_at(int x, int y)
{
    int across = 2 * (x % PITCH) + 1 - PITCH, down = 2 * (y % PITCH) + 1 - PITCH;
    int distance = across * across + down * down;
    return distance <= 36 ? FACE : distance <= 52 ? RIM : GAP;
}

/* The frame in each shade, one below another. Colours are chosen on this, which is small. */
static bool make_shades(const struct sign_film *film, struct picture *shades,
                        struct scanrig_error *error)
{
    const struct picture *frame = &film->waiting;
    if (film->exact)
        return picture_convert(frame, PICTURE_RGB, shades, error);
    if (!picture_create(shades, frame->width, SHADES * frame->height, PICTURE_RGB, error))
        return false;
    for (size_t at = 0, size = picture_size(frame); at < size; at++) {
        const uint8_t *led = frame->pixels + at - at % PICTURE_RGB;
        shades->pixels[at] = MAX(MAX(led[0], led[1]), led[2]) > UNLIT ? frame->pixels[at] : UNLIT;
        shades->pixels[RIM * size + at] = shades->pixels[at] * 2 / 5;
    }
    return true;
}

/* Which pixel of the shades is at this place of the output. */
static int source_of(const struct sign_film *film, int x, int y)
{
    int width = film->waiting.width, height = film->waiting.height;
    return film->exact ? y * width + x
                       : ((int)shade_at(x, y) * height + y / PITCH) * width + x / PITCH;
}

static int pitch_of(const struct sign_film *film)
{
    return film->exact ? 1 : PITCH;
}

static int write_bytes(GifFileType *gif, const GifByteType *bytes, int count)
{
    return (int)fwrite(bytes, 1, count, gif->UserData);
}

static bool refuse(const struct sign_film *film, struct scanrig_error *error)
{
    return ferror(film->output.stream) ? error_from_errno(error, film->path)
                                       : error_set(error, "%s: cannot make a GIF", film->path);
}

static bool begin_gif(struct sign_film *film, struct scanrig_error *error)
{
    static const uint8_t for_ever[] = {1, 0, 0};
    int code, pitch = pitch_of(film);
    GifFileType *gif = film->gif = EGifOpen(film->output.stream, write_bytes, &code);
    if (!gif)
        return error_no_memory(error);
    EGifSetGifVersion(gif, true);
    return (EGifPutScreenDesc(gif, film->waiting.width * pitch, film->waiting.height * pitch, 8, 0,
                              NULL) &&
            EGifPutExtensionLeader(gif, APPLICATION_EXT_FUNC_CODE) &&
            EGifPutExtensionBlock(gif, 11, "NETSCAPE2.0") &&
            EGifPutExtensionBlock(gif, sizeof for_ever, for_ever) &&
            EGifPutExtensionTrailer(gif)) ||
           refuse(film, error);
}

bool sign_film_init(struct sign_film *film, const char *path, int width, int height, bool exact,
                    struct scanrig_error *error)
{
    *film = (struct sign_film){.path = path, .exact = exact};
    const char *ending = strrchr(path, '.');
    bool is_gif = ending && strcasecmp(ending, ".gif") == 0;
    if (width > WIDEST)
        return error_set(error, "a panel of %d LEDs across is too wide to draw", width);
    if (!is_gif &&
        (!picture_format_of_name(path, &film->format, error) || film->format == PICTURE_PLANES))
        return error_set_cause(error, SCANRIG_BAD_ARGUMENT, "%s must end in .gif or .png", path);
    return picture_create(&film->waiting, width, height, PICTURE_RGB, error) &&
           picture_create(&film->written, width, height, PICTURE_RGB, error) &&
           file_output_open(&film->output, path, error) && (!is_gif || begin_gif(film, error));
}

/* The LEDs that differ from the GIF's last frame; at least one. */
static struct picture_area changed_area(const struct sign_film *film)
{
    const struct picture *now = &film->waiting;
    int left = now->width, top = now->height, right = 0, bottom = 0;
    for (int y = 0; y < now->height; y++)
        for (int x = 0; x < now->width; x++)
            if (!film->hundredths ||
                memcmp(picture_at(now, x, y), picture_at(&film->written, x, y), PICTURE_RGB) != 0) {
                left = MIN(left, x), right = MAX(right, x + 1);
                top = MIN(top, y), bottom = y + 1;
            }
    return right ? (struct picture_area){left, top, right - left, bottom - top}
                 : (struct picture_area){0, 0, 1, 1};
}

static bool put_image(struct sign_film *film, uint8_t palette[][3], const uint8_t *indices,
                      int colours, int delay)
{
    int bits = MAX(GifBitSize(colours), 2), pitch = pitch_of(film);
    ColorMapObject map = {1 << bits, bits, false, (GifColorType *)palette};
    GraphicsControlBlock control = {DISPOSE_DO_NOT, false, delay, NO_TRANSPARENT_COLOR};
    GifByteType extension[4], row[WIDEST * PITCH];
    struct picture_area area = changed_area(film);
    GifFreeMapObject(film->gif->Image.ColorMap); /* which some versions of giflib lose */
    film->gif->Image.ColorMap = NULL;
    bool put = EGifPutExtension(film->gif, GRAPHICS_EXT_FUNC_CODE,
                                (int)EGifGCBToExtension(&control, extension), extension) &&
               EGifPutImageDesc(film->gif, area.x * pitch, area.y * pitch, area.width * pitch,
                                area.height * pitch, false, &map);
    for (int y = area.y * pitch; put && y < (area.y + area.height) * pitch; y++) {
        for (int x = 0; x < area.width * pitch; x++)
            row[x] = indices[source_of(film, area.x * pitch + x, y)];
        put = EGifPutLine(film->gif, row, area.width * pitch);
    }
    return put;
}

/* Most frames have a handful of colours. Returns how many, or 0 if a GIF cannot hold them. */
static int index_exactly(const struct picture *picture, uint8_t palette[][3], uint8_t *indices)
{
    int colours = 0;
    for (int at = 0; at < picture->width * picture->height; at++) {
        const uint8_t *pixel = picture->pixels + PICTURE_RGB * at;
        int index = 0;
        while (index < colours && memcmp(palette[index], pixel, PICTURE_RGB) != 0)
            index++;
        if (index == PALETTE_COLOURS)
            return 0;
        if (index == colours)
            memcpy(palette[colours++], pixel, PICTURE_RGB);
        indices[at] = index;
    }
    return colours;
}

static bool write_waiting(struct sign_film *film, int64_t delay, struct scanrig_error *error)
{
    struct picture shades = {0}, indices = {0};
    uint8_t palette[PALETTE_COLOURS][3] = {0};
    bool written = make_shades(film, &shades, error) &&
                   picture_create(&indices, shades.width, shades.height, PICTURE_GREY, error);
    int colours = written ? index_exactly(&shades, palette, indices.pixels) : 0;
    if (written && !colours) {
        colours = PALETTE_COLOURS;
        written = palette_choose(&shades, palette, error) &&
                  palette_map(&shades, palette, false, indices.pixels, error);
    }
    for (int part; written && delay > 0; delay -= part) {
        part = (int)MIN(delay, LONGEST_DELAY);
        written = put_image(film, palette, indices.pixels, colours, part) || refuse(film, error);
        picture_paste(&film->waiting, &film->written, 0, 0);
        film->hundredths += part;
    }
    picture_destroy(&shades);
    picture_destroy(&indices);
    return written;
}

bool sign_film_add(struct sign_film *film, const struct picture *frame, double seconds,
                   struct scanrig_error *error)
{
    int64_t delay = llround(100 * film->seconds) - film->hundredths;
    film->seconds += seconds;
    if (memcmp(frame->pixels, film->waiting.pixels, picture_size(frame)) == 0)
        return true;
    if (film->gif && delay >= (film->exact ? 1 : SHORTEST_DELAY) &&
        !write_waiting(film, delay, error))
        return false;
    picture_paste(frame, &film->waiting, 0, 0);
    return true;
}

static bool write_still(struct sign_film *film, struct scanrig_error *error)
{
    struct picture shades = {0}, still = {0};
    int width = film->waiting.width * pitch_of(film),
        height = film->waiting.height * pitch_of(film);
    bool made = make_shades(film, &shades, error) &&
                picture_create(&still, width, height, PICTURE_RGB, error);
    for (int y = 0; made && y < height; y++)
        for (int x = 0; x < width; x++)
            memcpy(picture_at(&still, x, y), shades.pixels + PICTURE_RGB * source_of(film, x, y),
                   PICTURE_RGB);
    made = made && picture_write(&still, film->format, film->output.stream, error);
    picture_destroy(&shades);
    picture_destroy(&still);
    return made;
}

static void end_gif(struct sign_film *film)
{
    if (film->gif)
        EGifCloseFile(film->gif, NULL);
    film->gif = NULL;
}

bool sign_film_finish(struct sign_film *film, struct scanrig_error *error)
{
    int64_t delay = MAX(llround(100 * film->seconds) - film->hundredths, SHORTEST_DELAY);
    if (film->gif ? !write_waiting(film, delay, error) : !write_still(film, error))
        return false;
    end_gif(film);
    return file_output_commit(&film->output, error);
}

void sign_film_destroy(struct sign_film *film)
{
    end_gif(film);
    file_output_discard(&film->output);
    picture_destroy(&film->waiting);
    picture_destroy(&film->written);
}
