/* The UART's sender, against a receiver with its own clock. */
/* variant icebreaker: CLOCK_HZ=25125000 BAUD=6000000 */
/* variant ulx3s: CLOCK_HZ=25000000 BAUD=3000000 */
#include "c-model/link/uart_tx.h"

#include "sim/parts/uart_line.h"
#include "tests/equivalence/bench.h"

static struct uart_tx model;

static const struct bench_port ports[] = {IN(valid), IN(data), OUT(ready), OUT(line), {0}};

static void init(void)
{
    uart_tx_init(&model, RTL_CLOCK_HZ, RTL_BAUD);
}

static void step(void)
{
    uart_tx_step(&model);
}

enum { BYTES = 2000 };

static void send_bytes(int odds_of_offering)
{
    struct uart_line receiver = {.bits_per_clock = (double)RTL_BAUD / RTL_CLOCK_HZ, .level = true};
    uint8_t sent[BYTES] = {0};
    int taken = 0, received = 0;
    while (received < BYTES) {
        model.in.valid = taken < BYTES && bench_one_in(odds_of_offering);
        model.in.data = bench_random(256);
        if (model.in.valid && model.out.ready)
            sent[taken++] = model.in.data;
        bench_clock();
        int byte = uart_line_receive(&receiver, model.out.line);
        if (byte >= 0) {
            EXPECT(received < taken);
            EXPECT_EQUAL(byte, sent[received++]);
        }
    }
}

static void back_to_back_bytes_fill_the_line(void)
{
    send_bytes(1);
    EXPECT_WITHIN(BYTES * 10.0 * RTL_CLOCK_HZ / bench_cycle(), RTL_BAUD * 0.999, RTL_BAUD * 1.001);
}

static void bytes_may_come_at_any_time(void)
{
    send_bytes(20);
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {
        CASE(back_to_back_bytes_fill_the_line), CASE(bytes_may_come_at_any_time), {0}};
    return bench_main(&(struct bench){ports, cases, init, NULL, step}, argc, argv);
}
