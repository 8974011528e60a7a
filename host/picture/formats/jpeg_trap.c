/* Turning libjpeg's errors and warnings into ours. */
#include "host/picture/formats/jpeg_trap.h"

#include <jerror.h>

#include "host/picture/formats/formats.h"

static void on_error(j_common_ptr jpeg)
{
    struct jpeg_trap *trap = (struct jpeg_trap *)jpeg->err;
    char message[JMSG_LENGTH_MAX];
    trap->manager.format_message(jpeg, message);
    if (trap->ran_out)
        error_cut_short(trap->error, "JPEG");
    else if (trap->manager.msg_code == JERR_NO_BACKING_STORE)
        error_set(trap->error, "too large: a progressive JPEG must unpack in %d MB",
                  JPEG_MAX_UNPACKED_MB);
    else
        error_set(trap->error, "bad JPEG: %s", message);
    longjmp(trap->escape, 1);
}

/* libjpeg only warns when it makes pixels up. Other warnings are about harmless quirks. */
static void on_message(j_common_ptr jpeg, int level)
{
    (void)level;
    switch (jpeg->err->msg_code) {
    case JWRN_JPEG_EOF: /* harmless if only the end mark is missing */
        ((struct jpeg_trap *)jpeg->err)->ran_out = true;
        break;
    case JWRN_ARITH_BAD_CODE:
    case JWRN_HIT_MARKER:
    case JWRN_HUFF_BAD_CODE:
    case JWRN_MUST_RESYNC:
        on_error(jpeg);
    }
}

void jpeg_trap_check_scans(j_decompress_ptr jpeg, int count)
{
    if (count > JPEG_MAX_SCANS) {
        error_set(jpeg_trap_of(jpeg)->error, "bad JPEG: more than %d scans", JPEG_MAX_SCANS);
        longjmp(jpeg_trap_of(jpeg)->escape, 1);
    }
}

static void on_progress(j_common_ptr common)
{
    j_decompress_ptr jpeg = (j_decompress_ptr)common;
    jpeg_trap_check_scans(jpeg, jpeg->input_scan_number);
}

struct jpeg_error_mgr *jpeg_trap_set(struct jpeg_trap *trap, struct scanrig_error *error)
{
    *trap = (struct jpeg_trap){.progress.progress_monitor = on_progress, .error = error};
    jpeg_std_error(&trap->manager);
    trap->manager.error_exit = on_error;
    trap->manager.emit_message = on_message;
    return &trap->manager;
}
