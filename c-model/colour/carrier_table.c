/* Sine and cosine in 256 steps. */
#include "c-model/colour/carrier_table.h"

#include <math.h>

#define AMPLITUDE 93.87

void carrier_table_init(struct carrier_table *table)
{
    *table = (struct carrier_table){0};
    for (int step = 0; step < 256; step++)
        table->sines[step] = (int8_t)lround(AMPLITUDE * sin(step * 2 * M_PI / 256));
    carrier_table_step(table);
}

void carrier_table_step(struct carrier_table *table)
{
    table->out.sine = table->sines[table->in.phase];
    table->out.cosine = table->sines[(table->in.phase + 64) % 256];
}
