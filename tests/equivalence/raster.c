/* What a scan-out reader is wired to. */
#include "tests/equivalence/raster.h"

#include "tests/equivalence/bench.h"

uint8_t raster_store[1 << 19];

void raster_init(struct raster *raster)
{
    *raster = (struct raster){0};
    vga_timing_init(&raster->timing);
    while (raster->timing.out.y < -1)
        vga_timing_step(&raster->timing);
    for (size_t at = 0; at < sizeof raster_store; at++)
        raster_store[at] = bench_random(256);
}

void raster_step(struct raster *raster, bool scan_read, uint32_t scan_pair)
{
    EXPECT(!(scan_read && raster->just_read)); /* the frame store's one rule */
    raster->just_read = scan_read;
    raster->under_way[2] = raster->under_way[1];
    raster->under_way[1] = raster->under_way[0];
    raster->under_way[0] =
        scan_read ? bytes_get_le(raster_store + 2 * scan_pair, 2) : bench_random(1 << 16);
    vga_timing_step(&raster->timing);
}
