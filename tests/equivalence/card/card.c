/* The card's two devices, driven as the command decoder drives them. */
/* variant slow: CLOCK_HZ=1600000 */
#include "c-model/card/card.h"

#include "tests/equivalence/bench.h"
#include "tests/equivalence/card_socket.h"

enum { TICK = 1000, LONGEST_STALL = (CARD_EXPIRED_TICKS + 15) * TICK };

static struct card model;
static struct card_socket slot;

static const struct bench_port ports[] = {IN(tick),
                                          IN(bus_write),
                                          IN(bus_offset),
                                          IN(bus_wdata),
                                          IN(card_select),
                                          IN(data_select),
                                          IN(sd_miso),
                                          OUT(card_ready),
                                          OUT_WHEN(card_rdata, card_ready),
                                          OUT(data_ready),
                                          OUT_WHEN(data_rdata, has_data),
                                          OUT(sd_cs_n),
                                          OUT(sd_sck),
                                          OUT(sd_mosi),
                                          {0}};

static void init(void)
{
    card_init(&model, RTL_CLOCK_HZ);
}

static void step(void)
{
    bool miso = card_socket_clock(&slot, model.out.sd_cs_n, model.out.sd_sck, model.out.sd_mosi);
    card_step(&model);
    model.in.sd_miso = miso;
    model.in.tick = bench_cycle() % TICK == 0;
}

static uint8_t cycle(bool write, uint32_t address, uint8_t value)
{
    bool is_data = address >= CARD_DATA_ADDRESS;
    model.in.card_select = !is_data;
    model.in.data_select = is_data;
    model.in.bus_write = write;
    model.in.bus_offset = address;
    model.in.bus_wdata = value;
    for (long clocks = 0; !model.out.card_ready && !model.out.data_ready; clocks++) {
        EXPECT(clocks < LONGEST_STALL);
        bench_clock();
    }
    value = is_data ? model.out.data_rdata : model.out.card_rdata;
    model.in.card_select = model.in.data_select = false;
    bench_run(2 + bench_random(4));
    return value;
}

static void begin(int operation, uint8_t block, uint8_t more)
{
    cycle(true, CARD_BLOCK, block);
    cycle(true, CARD_MORE, more);
    cycle(true, CARD_OPERATION, operation);
}

static void start(void)
{
    card_socket_insert(&slot, (struct sd_config){SD_V2, .timing.write = 0.002}, SOCKET_BLOCKS);
    begin(CARD_OPERATION_START, 0, 0);
    EXPECT_EQUAL(cycle(false, CARD_RESULT, 0), CARD_RESULT_DONE);
    EXPECT_EQUAL(cycle(false, CARD_KIND, 0), CARD_KIND_SD2);
}

/* The new settings come while the card still works on the old ones. */
static void blocks_are_written_and_read_with_no_polling(void)
{
    start();
    begin(CARD_OPERATION_WRITE, 7, 1);
    for (int at = 0; at < 2 * BLOCK_SIZE; at++)
        cycle(true, CARD_DATA_ADDRESS, at % 251);
    begin(CARD_OPERATION_READ, 8, 0);
    for (int at = BLOCK_SIZE; at < 2 * BLOCK_SIZE; at++)
        EXPECT_EQUAL(cycle(false, CARD_DATA_ADDRESS, 0), at % 251);
    EXPECT_EQUAL(cycle(false, CARD_RESULT, 0), CARD_RESULT_DONE);
    EXPECT_EQUAL(cycle(false, CARD_MOVED, 0), 1);
    EXPECT_EQUAL(slot.blocks[7][300], 300 % 251);
}

static void a_stuck_card_cannot_hold_the_bus(void)
{
    start();
    slot.card.config.timing.write = 1000;
    begin(CARD_OPERATION_WRITE, 0, 2);
    for (int at = 0; at < 3 * BLOCK_SIZE; at++)
        cycle(true, CARD_DATA_ADDRESS, 0);
    EXPECT_EQUAL(cycle(false, CARD_RESULT, 0), CARD_RESULT_TIMEOUT);
}

static void a_careless_host_breaks_no_rule(void)
{
    start();
    for (int round = 0; round < 60; round++) {
        int operation = bench_random(8);
        bool moves_blocks = operation == CARD_OPERATION_READ || operation == CARD_OPERATION_WRITE;
        begin(operation, bench_random(256), moves_blocks ? bench_random(3) : 0);
        for (int left = bench_random(1200); left; left--)
            cycle((operation == CARD_OPERATION_WRITE) != bench_one_in(50), CARD_DATA_ADDRESS, left);
        if (bench_one_in(2))
            EXPECT_WITHIN(cycle(false, CARD_RESULT, 0), CARD_RESULT_DONE, CARD_RESULT_STOPPED);
    }
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {CASE(blocks_are_written_and_read_with_no_polling),
                                              CASE(a_stuck_card_cannot_hold_the_bus),
                                              CASE(a_careless_host_breaks_no_rule),
                                              {0}};
    return bench_main(&(struct bench){ports, cases, init, NULL, step}, argc, argv);
}
