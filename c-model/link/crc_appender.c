/* Passes a frame on, and adds its CRC-32. */
#include "c-model/link/crc_appender.h"

#include "c-model/link/crc32.h"

void crc_appender_init(struct crc_appender *appender)
{
    *appender = (struct crc_appender){.remainder = CRC32_START};
}

void crc_appender_settle(struct crc_appender *appender)
{
    int owed = appender->owed;
    appender->out.in_ready = !owed && appender->in.out_ready;
    appender->out.out_valid = owed || appender->in.in_valid;
    appender->out.out_data = owed ? ~appender->remainder >> 8 * (4 - owed) : appender->in.in_data;
    appender->out.out_last = owed == 1;
}

void crc_appender_step(struct crc_appender *appender)
{
    if (!appender->out.out_valid || !appender->in.out_ready)
        return;
    if (appender->owed == 0) {
        appender->remainder = crc32_add(appender->remainder, appender->in.in_data);
        appender->owed = appender->in.in_last ? 4 : 0;
    } else if (--appender->owed == 0) {
        appender->remainder = CRC32_START;
    }
}
