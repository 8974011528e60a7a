/* Where the scans of a JPEG lie, and a source that lets libjpeg begin at any of them. */
#include "host/picture/formats/jpeg_scans.h"

#include <string.h>

enum { MARK = 0xFF, TEM = 0x01, SOS = 0xDA, LAST_RST = JPEG_RST0 + 7 };

/* Passes over stuffed zeros, padding, and the markers that may stand inside a scan. */
static size_t next_marker(const struct file_content *file, size_t at)
{
    for (; at + 1 < file->size; at++) {
        const uint8_t *mark = memchr(file->data + at, MARK, file->size - 1 - at);
        if (!mark)
            break;
        at = mark - file->data;
        if (mark[1] > TEM && mark[1] != MARK && (mark[1] < JPEG_RST0 || mark[1] > LAST_RST))
            return at;
    }
    return file->size;
}

void jpeg_scans_find(struct jpeg_scans *scans, const struct file_content *file)
{
    *scans = (struct jpeg_scans){.file = file};
    size_t at = next_marker(file, 2);
    while (at + 4 <= file->size && file->data[at + 1] != JPEG_EOI &&
           scans->count <= JPEG_MAX_SCANS) {
        const uint8_t *marker = file->data + at;
        size_t next = next_marker(file, at + 2 + (marker[2] << 8 | marker[3]));
        if (marker[1] == SOS)
            scans->list[scans->count++] = (struct jpeg_scan){at, next};
        at = next;
    }
}

/* Piece N ends where scan N starts, but the last piece runs to the end of the file. */
struct source {
    struct jpeg_source_mgr manager;
    boolean (*run_out)(j_decompress_ptr jpeg);
    const struct jpeg_scans *scans;
    int piece, last_piece;
};

static boolean give_next_piece(j_decompress_ptr jpeg)
{
    struct source *source = (struct source *)jpeg->src;
    const struct jpeg_scans *scans = source->scans;
    while (source->piece <= source->last_piece) {
        int piece = source->piece++;
        size_t start = piece ? scans->list[piece - 1].end : 0;
        size_t end = piece < source->last_piece ? scans->list[piece].start : scans->file->size;
        source->manager.next_input_byte = scans->file->data + start;
        source->manager.bytes_in_buffer = end - start;
        if (end > start)
            return TRUE;
    }
    return source->run_out(jpeg);
}

void jpeg_scans_feed(const struct jpeg_scans *scans, int first, j_decompress_ptr jpeg)
{
    jpeg_mem_src(jpeg, scans->file->data, scans->file->size);
    struct source *source =
        jpeg->mem->alloc_small((j_common_ptr)jpeg, JPOOL_PERMANENT, sizeof *source);
    *source = (struct source){*jpeg->src, jpeg->src->fill_input_buffer, scans, .last_piece = first};
    source->manager.bytes_in_buffer = 0;
    source->manager.fill_input_buffer = give_next_piece;
    jpeg->src = &source->manager;
}
