/* The sequencer, with a stand-in decoder that answers each command with its length. */
#include "c-model/link/sequencer.h"

#include "tests/equivalence/bench.h"

static struct sequencer model;

static const struct bench_port ports[] = {IN(frame_valid),
                                          IN(frame_data),
                                          IN(frame_end),
                                          IN(command_ready),
                                          IN(answer_valid),
                                          IN(answer_data),
                                          IN(answer_last),
                                          IN(reply_ready),
                                          OUT(frame_ready),
                                          OUT(command_valid),
                                          OUT(answer_ready),
                                          OUT(reply_valid),
                                          OUT_WHEN(reply_data, reply_valid),
                                          OUT_WHEN(reply_last, reply_valid),
                                          {0}};

static void init(void)
{
    model = (struct sequencer){0};
}

static void settle(void)
{
    sequencer_settle(&model);
}

static void step(void)
{
    sequencer_step(&model);
}

/* Sends a frame of a number and `size` more bytes. Returns the reply's size. */
static int exchange(uint8_t number, int size, uint8_t reply[static 4])
{
    int sent = 0, commanded = 0, answers_owed = 0, replied = 0;
    for (bool last = false; !last;) {
        model.in.frame_valid = sent < size + 2 && bench_one_in(2);
        model.in.frame_data = sent ? bench_random(256) : number;
        model.in.frame_end = sent == size + 1;
        model.in.command_ready = bench_one_in(2);
        model.in.answer_valid = answers_owed && bench_one_in(2);
        model.in.answer_data = answers_owed == 2 ? commanded : LINK_RESULT_DONE;
        model.in.answer_last = answers_owed == 1;
        model.in.reply_ready = bench_one_in(2);
        bench_settle();

        answers_owed -= model.in.answer_valid && model.out.answer_ready;
        if (model.out.command_valid && model.in.command_ready) {
            commanded += !model.in.frame_end;
            answers_owed = model.in.frame_end ? 2 : 0;
        }
        sent += model.in.frame_valid && model.out.frame_ready;
        if (model.out.reply_valid && model.in.reply_ready) {
            EXPECT(replied < 4);
            reply[replied++] = model.out.reply_data;
            last = model.out.reply_last;
        }
        bench_clock();
    }
    EXPECT_EQUAL(sent, size + 2);
    return replied;
}

static void only_the_frame_that_is_due_runs(void)
{
    for (int due = 0, runs = 0; runs < 3 * LINK_NUMBERS;) {
        uint8_t near[] = {due, due - 1, due + 1, due + LINK_NUMBERS, bench_random(256)},
                reply[4] = {0};
        uint8_t number = near[bench_random(COUNT_OF(near))];
        int size = bench_random(6), replied = exchange(number, size, reply);
        EXPECT_EQUAL(reply[0], number);
        if (number == due) {
            EXPECT(replied == 3 && reply[1] == size && reply[2] == LINK_RESULT_DONE);
            due = ++runs % LINK_NUMBERS;
        } else {
            EXPECT(replied == 4 && reply[1] == LINK_VERSION && reply[2] == due);
            EXPECT_EQUAL(reply[3], LINK_RESULT_NOT_RUN);
        }
    }
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {CASE(only_the_frame_that_is_due_runs), {0}};
    return bench_main(&(struct bench){ports, cases, init, settle, step}, argc, argv);
}
