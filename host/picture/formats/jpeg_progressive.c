/* A progressive JPEG, decoded from top to bottom. A band is libjpeg's "iMCU row": the rows of
 * blocks that it decodes in one step, usually 8 or 16 lines of the picture. */
#include "host/picture/formats/jpeg_progressive.h"

#include <jerror.h>
#include <string.h>

#include "host/base/bytes.h"

/* When it smooths an unfinished picture, libjpeg reads this many bands above and below, at most. */
enum { REACH = 4, RING_BANDS = PIPELINE_ITEMS + 2 * REACH + 1 };

static void plane_init(jvirt_barray_ptr plane, j_decompress_ptr jpeg, JDIMENSION width,
                       JDIMENSION band_height)
{
    j_common_ptr common = (j_common_ptr)jpeg;
    JDIMENSION height = jpeg->total_iMCU_rows * band_height;
    JDIMENSION ring_height = MIN(height, RING_BANDS * band_height);
    JBLOCKARRAY ring = jpeg->mem->alloc_barray(common, JPOOL_IMAGE, width, ring_height);
    JBLOCKARRAY rows = jpeg->mem->alloc_large(common, JPOOL_IMAGE, height * sizeof(JBLOCKROW));
    for (JDIMENSION y = 0; y < height; y++)
        rows[y] = ring[y % ring_height];
    *plane = (struct jvirt_barray_control){rows, width, band_height};
}

static void planes_init(struct jpeg_progressive *progressive)
{
    j_decompress_ptr jpeg = progressive->last;
    uint64_t blocks = 0;
    for (int c = 0; c < jpeg->num_components; c++) {
        const jpeg_component_info *channel = &jpeg->comp_info[c];
        JDIMENSION width = roundup(channel->width_in_blocks, channel->h_samp_factor);
        blocks += (uint64_t)width * channel->v_samp_factor * jpeg->total_iMCU_rows;
        if (blocks * sizeof(JBLOCK) > (uint64_t)JPEG_MAX_UNPACKED_MB << 20)
            ERREXIT(jpeg, JERR_NO_BACKING_STORE);
        plane_init(&progressive->planes[c], jpeg, width, channel->v_samp_factor);
    }
}

/* Each decompressor asks for one plane after another, and all get the same ones. */
static jvirt_barray_ptr request_plane(j_common_ptr jpeg, int pool, boolean zeroed, JDIMENSION width,
                                      JDIMENSION height, JDIMENSION rows_at_once)
{
    (void)pool, (void)zeroed, (void)width, (void)height, (void)rows_at_once;
    struct jpeg_progressive *progressive = jpeg->client_data;
    return &progressive->planes[progressive->planes_given++ % progressive->last->num_components];
}

static JBLOCKARRAY access_plane(j_common_ptr jpeg, jvirt_barray_ptr plane, JDIMENSION first,
                                JDIMENSION count, boolean writable)
{
    (void)jpeg, (void)count, (void)writable;
    return plane->rows + first;
}

static void open_at_scan(struct jpeg_progressive *progressive, j_decompress_ptr jpeg, int scan)
{
    jpeg->client_data = progressive;
    jpeg->mem->request_virt_barray = request_plane;
    jpeg->mem->access_virt_barray = access_plane;
    jpeg_scans_feed(&progressive->scans, scan, jpeg);
    jpeg_read_header(jpeg, TRUE);
    jpeg->buffered_image = TRUE;
}

void jpeg_progressive_init(struct jpeg_progressive *progressive, j_decompress_ptr jpeg,
                           const struct file_content *file)
{
    progressive->last = jpeg;
    jpeg_scans_find(&progressive->scans, file);
    jpeg_trap_check_scans(jpeg, progressive->scans.count);
    jpeg_abort_decompress(jpeg);
    open_at_scan(progressive, jpeg, MAX(progressive->scans.count - 1, 0));
}

static void start_earlier_scans(struct jpeg_progressive *progressive)
{
    j_decompress_ptr last = progressive->last;
    progressive->earlier = last->mem->alloc_large(
        (j_common_ptr)last, JPOOL_IMAGE, progressive->scans.count * sizeof *progressive->earlier);
    for (int scan = 0; scan < progressive->scans.count - 1; scan++) {
        j_decompress_ptr jpeg = &progressive->earlier[progressive->earlier_count++];
        *jpeg = (struct jpeg_decompress_struct){.err = last->err};
        jpeg_create_decompress(jpeg);
        open_at_scan(progressive, jpeg, scan);
        jpeg->raw_data_out = TRUE; /* so it has no buffers for pixels */
        jpeg_start_decompress(jpeg);
        jpeg->err = &progressive->trap.manager;
    }
}

/* Tells `last` what it would know if it had read them: each channel's steps, which are fixed at
 * its first scan, and how exact each coefficient is, which its latest scan says. */
static void inherit_from_earlier_scans(struct jpeg_progressive *progressive)
{
    j_decompress_ptr last = progressive->last;
    for (int scan = progressive->earlier_count - 1; scan >= 0; scan--) {
        j_decompress_ptr jpeg = &progressive->earlier[scan];
        for (int c = 0; c < last->num_components; c++) {
            if (jpeg->comp_info[c].quant_table)
                last->comp_info[c].quant_table = jpeg->comp_info[c].quant_table;
            for (int i = 0; i < DCTSIZE2; i++)
                if (last->coef_bits[c][i] < 0)
                    last->coef_bits[c][i] = jpeg->coef_bits[c][i];
        }
    }
}

static void clear_band(jvirt_barray_ptr plane, JDIMENSION band)
{
    for (JDIMENSION y = band * plane->band_height; y < (band + 1) * plane->band_height; y++)
        memset(plane->rows[y], 0, plane->width * sizeof(JBLOCK));
}

static bool decode_next_band(struct jpeg_progressive *progressive)
{
    if (setjmp(progressive->trap.escape))
        return false;
    for (int c = 0; c < progressive->last->num_components; c++)
        clear_band(&progressive->planes[c], progressive->next_band);
    for (int scan = 0; scan < progressive->earlier_count; scan++)
        jpeg_consume_input(&progressive->earlier[scan]);
    progressive->next_band++;
    return true;
}

/* The thread's work. An item stands for a band, and holds whether it failed. */
static void work_on_band(void *state, void *item)
{
    struct jpeg_progressive *progressive = state;
    progressive->has_failed = progressive->has_failed || !decode_next_band(progressive);
    *(bool *)item = progressive->has_failed;
}

bool jpeg_progressive_start(struct jpeg_progressive *progressive, struct scanrig_error *error)
{
    planes_init(progressive);
    jpeg_trap_set(&progressive->trap, &progressive->error);
    start_earlier_scans(progressive);
    jpeg_start_decompress(progressive->last);
    inherit_from_earlier_scans(progressive);
    jpeg_start_output(progressive->last, progressive->last->input_scan_number);
    return pipeline_init(&progressive->pipeline, sizeof(bool),
                         &(struct pipeline_stage){work_on_band, progressive}, 1, error);
}

bool jpeg_progressive_catch_up(struct jpeg_progressive *progressive, struct scanrig_error *error)
{
    struct pipeline *pipeline = &progressive->pipeline;
    JDIMENSION bands = progressive->last->total_iMCU_rows;
    while (pipeline->taken < MIN(progressive->last->output_iMCU_row + 1 + REACH, bands)) {
        while (pipeline->given < bands && pipeline_spare(pipeline))
            pipeline_give(pipeline);
        if (*(bool *)pipeline_take(pipeline)) {
            *error = progressive->error;
            return false;
        }
    }
    return true;
}

void jpeg_progressive_destroy(struct jpeg_progressive *progressive)
{
    pipeline_destroy(&progressive->pipeline);
    for (int scan = 0; scan < progressive->earlier_count; scan++)
        jpeg_destroy_decompress(&progressive->earlier[scan]);
}
