/* Full cards, full folders, and work that is stopped: each leaves the files as they were. */
#include <stdlib.h>
#include <string.h>

#include "tests/support/fat_card.h"

static struct fat_card card;
static struct scanrig_error error;

static uint64_t free_bytes(void)
{
    struct fat_info info;
    assert_succeeds(fat_describe(card.volume, &info, &error), &error);
    return info.free;
}

TEST(a_card_fills_to_its_last_cluster_and_no_further)
{
    for (size_t kind = 0; kind < COUNT_OF(fat_card_kinds); kind++) {
        fat_card_init(&card, fat_card_kinds[kind]);
        fat_card_put(&card, "/small", 1);
        assert_fails(fat_card_try_put(&card, "/big", free_bytes() + 1, &error), &error, "is full");
        fat_card_put(&card, "/big", free_bytes());
        assert_int_equal(free_bytes(), 0);
        card.writes = 0;
        assert_fails(fat_card_try_put(&card, "/new", 1, &error), &error, "the card is full");
        assert_fails(fat_card_try_put(&card, "/small", 1, &error), &error, "the card is full");
        assert_fails(fat_make_folder(card.volume, "/dir", &error), &error, "the card is full");
        assert_int_equal(card.writes, 0);
        fat_card_remove(&card, "/small");
        fat_card_mkdir(&card, "/dir");

        char long_path[220] = "/dir/";
        memset(long_path + 5, 'n', 200);
        card.writes = 0;
        assert_fails(fat_card_try_put(&card, long_path, 0, &error), &error, "the card is full");
        assert_int_equal(card.writes, 0);
        fat_card_assert_clean(&card);
        fat_card_destroy(&card);
    }
}

TEST(a_fixed_root_fills_to_its_last_slot_and_no_further)
{
    fat_card_init(&card, (struct fat_card_kind){"-F 12 -r 16 -a", 1 << 20});
    for (char path[] = "/a"; path[1] < 'a' + 15; path[1]++)
        fat_card_put(&card, path, 1);
    card.writes = 0;
    assert_fails(fat_card_try_put(&card, "/Two slots", 1, &error), &error, "root folder is full");
    assert_int_equal(card.writes, 0);
    fat_card_put(&card, "/last", 1);
    assert_fails(fat_make_folder(card.volume, "/dir", &error), &error, "root folder is full");
    fat_card_put(&card, "/last", 2);
    fat_card_remove(&card, "/c");
    fat_card_remove(&card, "/d");
    fat_card_put(&card, "/Two slots", 1);
    fat_card_assert_clean(&card);
    fat_card_destroy(&card);
}

static bool count_down(void *context, uint64_t done, uint64_t total)
{
    assert_true(done <= total);
    return (*(int *)context)-- > 0;
}

TEST(a_replacing_put_can_be_stopped_at_any_report)
{
    fat_card_init(&card, fat_card_kinds[2]);
    fat_card_put(&card, "/file", 100000);
    uint64_t hash = fat_card_hash_tree(&card), room = free_bytes();
    int stops = 0;
    for (;; stops++) {
        int left = stops;
        fat_watch(card.volume, (struct fat_progress){count_down, &left});
        if (fat_card_try_put(&card, "/file", 400000, &error))
            break;
        assert_int_equal(error.cause, SCANRIG_INTERRUPTED);
        fat_card_reopen(&card);
        assert_int_equal(fat_card_hash_tree(&card), hash);
        assert_int_equal(free_bytes(), room);
    }
    assert_true(stops > 4);
    fat_card_assert_clean(&card);
    fat_card_destroy(&card);
}

TEST(loading_keeps_to_its_limit_and_can_be_stopped)
{
    struct file_content content;
    fat_card_init(&card, fat_card_kinds[0]);
    assert_succeeds(fat_save(card.volume, "/word", "hello", 5, &error), &error);
    struct fat_entry entry = fat_card_find(&card, "/word");
    assert_fails(fat_load(card.volume, &entry, 4, &content, &error), &error, "limit of 4 bytes");
    assert_succeeds(fat_load(card.volume, &entry, 5, &content, &error), &error);
    assert_int_equal(content.size, 5);
    assert_memory_equal(content.data, "hello", 5);
    free(content.data);
    fat_watch(card.volume, (struct fat_progress){count_down, &(int){0}});
    assert_fails(fat_load(card.volume, &entry, 5, &content, &error), &error, "interrupted");
    assert_null(content.data);
    card.device.write = NULL;
    assert_fails(fat_remove(card.volume, "/word", &error), &error, "read-only");
    fat_card_destroy(&card);
}

TEST(a_tree_too_deep_to_name_does_not_block_other_work)
{
    char path[FAT_PATH_SIZE] = "", name[252] = "/";
    memset(name + 1, 'n', 250);
    fat_card_init(&card, fat_card_kinds[0]);
    for (int depth = 0; depth < 17; depth++) {
        snprintf(path + 9 * depth, sizeof name, "%s", name);
        fat_card_mkdir(&card, path);
        snprintf(path + 9 * depth, sizeof name, "/nnnnnn~1");
    }
    fat_card_put(&card, "/file", 1);
    fat_card_remove(&card, "/file");
    fat_card_destroy(&card);
}

TEST(changes_survive_being_pushed_out_of_the_cache)
{
    enum { PLACES = 2 * FAT_CACHE_PAGES, STRIDE = 32768 + 511 };
    fat_card_init(&card, fat_card_kinds[2]);
    for (uint32_t i = 1; i <= PLACES; i++)
        assert_succeeds(fat_cache_write(&card.volume->cache, i * STRIDE, 4, (uint8_t *)&i, &error),
                        &error);
    assert_succeeds(fat_cache_barrier(&card.volume->cache, &error), &error);
    for (uint32_t i = 1; i <= PLACES; i++)
        assert_memory_equal(card.bytes + i * STRIDE, &i, 4);
    fat_card_destroy(&card);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_card_fills_to_its_last_cluster_and_no_further),
        cmocka_unit_test(a_fixed_root_fills_to_its_last_slot_and_no_further),
        cmocka_unit_test(a_replacing_put_can_be_stopped_at_any_report),
        cmocka_unit_test(loading_keeps_to_its_limit_and_can_be_stopped),
        cmocka_unit_test(a_tree_too_deep_to_name_does_not_block_other_work),
        cmocka_unit_test(changes_survive_being_pushed_out_of_the_cache),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
