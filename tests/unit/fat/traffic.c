/* How much crosses the link, counted in requests and blocks, on a card of 32 GB. */
#include <stdlib.h>
#include <string.h>

#include "host/fat/folder/record.h"
#include "tests/support/fat_card.h"

static const struct fat_card_kind large_card = {"-F 32 -s 64", 32000000000};

static struct fat_card card;
static struct scanrig_error error;

static int set_up(void **state)
{
    (void)state;
    fat_card_init(&card, large_card);
    return 0;
}

static int tear_down(void **state)
{
    (void)state;
    fat_card_destroy(&card);
    return 0;
}

TEST(a_large_file_costs_hardly_more_than_its_bytes)
{
    enum { BLOCKS = 16384, RUNS = BLOCKS / BLOCK_MAX_RUN };
    fat_card_reopen(&card);
    card.journal_length = 0;
    fat_card_put(&card, "/big.bin", BLOCKS * BLOCK_SIZE);
    assert_in_range(card.blocks_read, 0, 16);
    assert_in_range(card.journal_length, BLOCKS, BLOCKS + 10);
    assert_in_range(card.writes, RUNS, RUNS + 4);

    fat_card_reopen(&card);
    assert_int_not_equal(fat_card_hash_file(&card, "/big.bin"), 0);
    assert_in_range(card.blocks_read, BLOCKS, BLOCKS + 8);
    assert_in_range(card.reads, RUNS, RUNS + 6);
}

TEST(free_space_comes_from_the_hint_only_if_that_is_plausible)
{
    struct fat_info hinted, counted;
    fat_card_reopen(&card);
    assert_succeeds(fat_describe(card.volume, &hinted, &error), &error);
    assert_true(hinted.free_is_estimate);
    assert_in_range(card.blocks_read, 1, 8);

    uint8_t *hint = card.bytes + card.volume->hints_address + 488;
    hint[3] ^= 0x40;
    fat_card_reopen(&card);
    assert_succeeds(fat_describe(card.volume, &counted, &error), &error);
    assert_false(counted.free_is_estimate);
    assert_int_equal(counted.free, hinted.free);
    assert_in_range(card.reads, 1, card.blocks_read / 50);
    hint[3] ^= 0x40;
}

TEST(a_full_card_is_refused_without_reading_its_whole_fat)
{
    struct fat_card full;
    fat_card_init(&full, large_card);
    memset(full.bytes + full.volume->table_address, 0xFF, full.volume->table_size);
    bytes_put_le(full.bytes + full.volume->hints_address + 488, 4, 0);
    fat_card_reopen(&full);
    assert_fails(fat_card_try_put(&full, "/a", 1, &error), &error, "the card is full");
    assert_in_range(full.blocks_read, 1, full.device.blocks_per_second / 2 + 80);
    fat_card_destroy(&full);
}

/* Putting the files one by one would take quadratic time, so a file is turned into the folder. */
static void make_crowded_folder(const char *path, int files)
{
    uint8_t *slots = calloc(2 + 3 * files, FAT_SLOT_SIZE), *next = slots;
    struct fat_short_name alias = {".          ", 0};
    fat_record_pack_short(&alias, &(struct fat_content){.folder = true}, next);
    for (int i = 1; i <= files; i++, next += 3 * FAT_SLOT_SIZE) {
        char text[32];
        struct fat_name name;
        int digits = snprintf(NULL, 0, "%d", i);
        snprintf(text, sizeof text, "%.*s~%dJPG", 7 - digits, "HOLIDAY", i);
        memcpy(alias.bytes, text, FAT_SHORT_SIZE);
        snprintf(text, sizeof text, "Holiday %05d.jpg", i);
        assert_succeeds(fat_name_encode(text, &name, &error), &error);
        fat_record_pack_long(&name, &alias, next + FAT_SLOT_SIZE);
        fat_record_pack_short(&alias, &(struct fat_content){0}, next + 3 * FAT_SLOT_SIZE);
    }
    size_t size = (size_t)(2 + 3 * files) * FAT_SLOT_SIZE;
    assert_succeeds(fat_save(card.volume, path, slots, size, &error), &error);
    free(slots);
    struct fat_place place = fat_card_find(&card, path).place;
    uint8_t *dot = card.bytes + fat_cluster_address(card.volume, place.cluster);
    card.bytes[place.address + 11] = dot[11];
    bytes_put_le(dot + 26, 2, place.cluster);
    fat_card_reopen(&card);
}

static bool count_entry(void *context, const char *path, const struct fat_entry *entry,
                        struct scanrig_error *unused)
{
    (void)path, (void)entry, (void)unused;
    return ++*(int *)context;
}

/* The library reports once for each block of a folder that it parses, cached or not. */
static bool count_report(void *context, uint64_t done, uint64_t total)
{
    (void)done, (void)total;
    return ++*(int *)context;
}

static void check_linear(const char *folder, int files)
{
    int listed = 0, parsed = 0, blocks = 3 * files * FAT_SLOT_SIZE / BLOCK_SIZE;
    make_crowded_folder(folder, files);
    fat_watch(card.volume, (struct fat_progress){count_report, &parsed});
    assert_succeeds(fat_walk(card.volume, folder, true, count_entry, &listed, &error), &error);
    assert_int_equal(listed, files);
    assert_in_range(parsed, blocks, blocks + 4);
    assert_in_range(card.blocks_read, blocks, blocks + 72);
    assert_in_range(card.reads, 1, blocks / 64 + 12);
    assert_in_range(card.volume->cache.page_count, 1, blocks / 64 + 6);

    /* One more alias: a pass to look for the name and one to place it, both from the cache. */
    char path[64];
    parsed = 0;
    card.blocks_read = 0;
    snprintf(path, sizeof path, "%s/Holiday again.jpg", folder);
    fat_card_put(&card, path, 0);
    assert_in_range(parsed, blocks, 2 * blocks + 8);
    assert_in_range(card.blocks_read, 0, 4);
    snprintf(path, sizeof path, "%s/%.*s~%d.JPG", folder, files < 10000 ? 3 : 2, "HOL", files + 1);
    assert_string_equal(fat_card_find(&card, path).name, "Holiday again.jpg");
    fat_card_reopen(&card);
}

TEST(work_on_a_folder_grows_linearly)
{
    check_linear("/thousand", 1000);
    check_linear("/many", 10000);
}

TEST(a_folder_ends_at_65536_slots)
{
    make_crowded_folder("/full", 21845);
    assert_fails(fat_card_try_put(&card, "/full/a", 1, &error), &error, "the folder is full");
    assert_int_equal(card.writes, 0);
}

TEST(removing_reads_only_half_a_second_of_a_large_tree)
{
    make_crowded_folder("/crowd", 10000);
    fat_card_put(&card, "/shot.bmp", 100000);
    fat_card_reopen(&card);
    fat_card_remove(&card, "/shot.bmp");
    assert_in_range(card.blocks_read, 1, card.device.blocks_per_second / 2 + 80);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_large_file_costs_hardly_more_than_its_bytes),
        cmocka_unit_test(free_space_comes_from_the_hint_only_if_that_is_plausible),
        cmocka_unit_test(a_full_card_is_refused_without_reading_its_whole_fat),
        cmocka_unit_test(work_on_a_folder_grows_linearly),
        cmocka_unit_test(a_folder_ends_at_65536_slots),
        cmocka_unit_test(removing_reads_only_half_a_second_of_a_large_tree),
    };
    return cmocka_run_group_tests(tests, set_up, tear_down);
}
