/* The calendar, against the C library's. A clock stands for a hundredth of a second. */
#include "c-model/sign/sign_calendar.h"

#include <string.h>
#include <time.h>

#include "tests/equivalence/bench.h"

enum { DAY = 86400 };
static const time_t year_2000 = 946684800, year_2100 = 4102444800;

static struct sign_calendar model;

static const struct bench_port ports[] = {IN(tick),           IN(hold),     IN(load),
                                          IN(new_hundredths), IN(new_time), OUT_WHEN(now, known),
                                          OUT(known),         {0}};

static void init(void)
{
    model = (struct sign_calendar){0};
}

static void step(void)
{
    sign_calendar_step(&model);
}

static void to_fields(time_t moment, uint8_t *fields)
{
    struct tm t;
    gmtime_r(&moment, &t);
    const uint8_t all[] = {t.tm_sec,  t.tm_min,     t.tm_hour,      t.tm_wday,
                           t.tm_mday, t.tm_mon + 1, t.tm_year - 100};
    memcpy(fields, all, sizeof all);
}

static void set(time_t moment, int hundredths)
{
    to_fields(moment, model.in.new_time);
    model.in.new_hundredths = hundredths;
    model.in.load = model.in.tick = true;
    bench_clock();
    model.in.load = false;
}

static bool reads(time_t moment)
{
    uint8_t fields[CALENDAR_FIELDS];
    to_fields(moment, fields);
    return model.out.known && memcmp(fields, model.out.now, sizeof fields) == 0;
}

static void rolls_over_every_midnight_of_the_century(void)
{
    for (time_t midnight = year_2000 + DAY; midnight < year_2100; midnight += DAY) {
        set(midnight - 1, 99);
        bench_clock();
        EXPECT(reads(midnight - 1));
        bench_clock();
        EXPECT(reads(midnight));
    }
}

static void is_unknown_until_set_and_after_2099(void)
{
    model.in.tick = true;
    bench_run(300);
    EXPECT(!model.out.known);
    set(year_2100 - 1, 0);
    bench_run(100);
    EXPECT(model.out.known);
    bench_run(1);
    EXPECT(!model.out.known);
}

static void stands_still_in_a_hold_and_loses_no_time(void)
{
    time_t start = year_2000 + bench_random(30000) * (time_t)DAY + bench_random(DAY);
    set(start, 0);
    for (int second = 0; second < 3700; second++) {
        bench_run(second ? 70 : 90);
        model.in.hold = true;
        bench_run(25);
        EXPECT(reads(start + second));
        model.in.hold = false;
        bench_run(5);
    }
    model.in.hold = true; /* for ever, as under a damaged list */
    bench_run(1020);
    EXPECT(reads(start + 3710));
}

int main(int argc, char **argv)
{
    static const struct bench_case cases[] = {CASE(rolls_over_every_midnight_of_the_century),
                                              CASE(is_unknown_until_set_and_after_2099),
                                              CASE(stands_still_in_a_hold_and_loses_no_time),
                                              {0}};
    return bench_main(&(struct bench){ports, cases, init, NULL, step}, argc, argv);
}
