/* The sum of the last few inputs. */
#include "c-model/filter/moving_sum.h"

void moving_sum_init(struct moving_sum *sum, int length)
{
    *sum = (struct moving_sum){.length = length};
}

void moving_sum_step(struct moving_sum *sum)
{
    sum->out.sum = sum->window;
    sum->window += sum->in.in - sum->leaving.out.out;
    delay_line_push(&sum->leaving, sum->length, sum->in.in);
}

void moving_sum_push(struct moving_sum *sum, int32_t value)
{
    sum->in.in = value;
    moving_sum_step(sum);
}
