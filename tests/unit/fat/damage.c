/* Damaged volumes: each fault is named quickly, and nothing is made worse. */
#include <string.h>

#include "host/base/random.h"
#include "host/fat/cluster/table.h"
#include "tests/support/fat_card.h"

enum { CLUSTER_AT = 26, SIZE_AT = 28 }; /* in a short slot */

static const char *const files[] = {"/a.bin", "/Second file.bin", "/dir/ไทย.txt", "/dir/sub/deep"};

static struct fat_card card;
static struct scanrig_error error;

static void furnish(struct fat_card_kind kind)
{
    fat_card_init(&card, kind);
    fat_card_mkdir(&card, "/dir");
    fat_card_mkdir(&card, "/dir/sub");
    for (size_t i = 0; i < COUNT_OF(files); i++)
        fat_card_put(&card, files[i], 2000);
    card.journal_length = 0;
    fat_card_reopen(&card);
}

static uint32_t cluster_of(const char *path)
{
    return fat_card_find(&card, path).place.cluster;
}

static void set_field(const char *path, int offset, int size, uint32_t value)
{
    bytes_put_le(card.bytes + fat_card_find(&card, path).place.address + offset, size, value);
    fat_card_reopen(&card);
}

static void check_kept(const char *path, const char *words)
{
    fat_card_reopen(&card);
    assert_fails(fat_remove(card.volume, path, &error), &error, words);
    assert_fails(fat_card_try_put(&card, path, 10, &error), &error, words);
    assert_int_equal(card.writes, 0);
}

static void check_refused(const char *path, const char *words)
{
    struct fat_entry entry = fat_card_find(&card, path);
    struct file_content content;
    assert_fails(fat_load(card.volume, &entry, SIZE_MAX, &content, &error), &error, words);
    check_kept(path, words);
    assert_in_range(card.blocks_read, 1, 10);
}

TEST(broken_chains_are_named_even_if_the_file_claims_4_gb)
{
    for (size_t kind = 0; kind < COUNT_OF(fat_card_kinds); kind++) {
        furnish(fat_card_kinds[kind]);
        uint32_t first = cluster_of("/a.bin"), beyond = card.volume->cluster_count + 2;
        const struct {
            uint32_t link;
            const char *words;
        } faults[] = {
            {first, "loops"},           {first + 1, "loops"},          {first + 2, "loops"},
            {1, "leaves the volume"},   {beyond, "leaves the volume"}, {FAT_FREE, "a free cluster"},
            {FAT_BAD, "a bad cluster"}, {FAT_END, "shorter than"},
        };
        for (size_t i = 0; i < 2 * COUNT_OF(faults); i++) {
            set_field("/a.bin", SIZE_AT, 4, i % 2 ? UINT32_MAX : 2000);
            fat_card_set_link(&card, first + 2, faults[i / 2].link);
            check_refused("/a.bin", faults[i / 2].words);
        }
        fat_card_remove(&card, files[1]);
        fat_card_destroy(&card);
    }
}

TEST(clusters_with_two_owners_are_not_freed)
{
    furnish(fat_card_kinds[2]);
    fat_card_set_link(&card, cluster_of(files[1]) + 3, cluster_of(files[2]));
    check_kept(files[1], "longer than its file");
    check_kept(files[2], "also belong to /Second file.bin");
    set_field("/a.bin", CLUSTER_AT, 2, cluster_of("/dir/sub/deep"));
    check_kept("/a.bin", "also belong to /dir/sub/deep");
    set_field("/a.bin", SIZE_AT, 4, 10);
    set_field("/a.bin", CLUSTER_AT, 2, card.volume->root_cluster);
    check_kept("/a.bin", "also belong to /");
    set_field("/dir/sub", CLUSTER_AT, 2, cluster_of(files[1]));
    check_kept("/dir/sub/new", "hold something else");
    fat_card_destroy(&card);
}

static bool count_entry(void *context, const char *path, const struct fat_entry *entry,
                        struct scanrig_error *unused)
{
    (void)path, (void)entry, (void)unused;
    assert_in_range(++*(int *)context, 1, 100000);
    return true;
}

TEST(a_walk_names_a_folder_cycle_and_lists_the_rest)
{
    for (size_t kind = 0; kind < COUNT_OF(fat_card_kinds); kind++) {
        furnish(fat_card_kinds[kind]);
        const uint32_t ancestors[] = {cluster_of("/dir"), card.volume->root_cluster, 0};
        for (size_t i = 0; i < COUNT_OF(ancestors); i++) {
            int listed = 0;
            set_field("/dir/sub", CLUSTER_AT, 2, ancestors[i]);
            assert_fails(fat_walk(card.volume, "/", true, count_entry, &listed, &error), &error,
                         "/dir/sub: the volume is damaged: a folder loops back");
            assert_int_equal(listed, 5);
        }
        fat_card_destroy(&card);
    }
}

TEST(what_the_second_fat_still_knows_is_not_overwritten)
{
    furnish(fat_card_kinds[1]);
    uint64_t hash = fat_card_hash_file(&card, "/a.bin");
    uint8_t *links = card.bytes + card.volume->table_address + 2 * cluster_of("/a.bin");
    memset(links, 0, 8);
    fat_card_reopen(&card);
    fat_card_put(&card, "/new", 5000);
    memcpy(links, links + card.volume->table_size, 8);
    fat_card_reopen(&card);
    assert_int_equal(fat_card_hash_file(&card, "/a.bin"), hash);
    fat_card_destroy(&card);
}

TEST(false_hints_cost_no_file)
{
    furnish(fat_card_kinds[2]);
    uint64_t hash = fat_card_hash_tree(&card);
    const uint32_t hints[] = {0, 1, cluster_of("/a.bin"), card.volume->cluster_count + 1, 1U << 30};
    for (size_t i = 0; i < COUNT_OF(hints); i++) {
        bytes_put_le(card.bytes + card.volume->hints_address + 488, 8, hints[i] * 0x100000001U);
        fat_card_reopen(&card);
        fat_card_put(&card, "/new", 5000);
        fat_card_remove(&card, "/new");
        assert_int_equal(fat_card_hash_tree(&card), hash);
    }
    fat_card_destroy(&card);
}

/* Small numbers are the likeliest to point at something. */
static void corrupt(const uint64_t blocks[], size_t block_count, uint64_t *seed)
{
    for (uint32_t left = 1 + random_below(seed, 4); left; left--) {
        uint64_t block = blocks[random_below(seed, block_count)] / BLOCK_SIZE;
        uint8_t bytes[BLOCK_SIZE];
        memcpy(bytes, card.bytes + block * BLOCK_SIZE, BLOCK_SIZE);
        bytes[random_below(seed, random_below(seed, 2) ? 48 : 192)] =
            random_below(seed, random_below(seed, 2) ? 24 : 256);
        assert_succeeds(card.device.write(&card, block, 1, bytes, &error), &error);
    }
}

/* Each change may fail. Whatever could be read before it must read the same afterwards. */
static void use_damaged_volume(void)
{
    int listed = 0;
    uint64_t hashes[COUNT_OF(files)];
    fat_walk(card.volume, "/", true, count_entry, &listed, &error);
    for (size_t i = 0; i < COUNT_OF(files); i++)
        hashes[i] = fat_card_hash_file(&card, files[i]);
    fat_remove(card.volume, files[0], &error);
    fat_card_try_put(&card, files[1], 3000, &error);
    fat_make_folder(card.volume, "/dir/sub/A new folder", &error);
    fat_card_try_put(&card, "/dir/A new file", 9000, &error);
    for (size_t i = 2; i < COUNT_OF(files); i++)
        if (hashes[i])
            assert_int_equal(fat_card_hash_file(&card, files[i]), hashes[i]);
}

TEST(random_damage_never_crashes_hangs_or_spreads)
{
    for (size_t kind = 0; kind < COUNT_OF(fat_card_kinds); kind++) {
        furnish(fat_card_kinds[kind]);
        const uint64_t blocks[] = {0, card.volume->table_address,
                                   fat_card_find(&card, files[0]).place.address,
                                   fat_card_find(&card, files[2]).place.address,
                                   fat_card_find(&card, files[3]).place.address};
        int opened = 0;
        for (uint64_t round = 0; round < 1500; round++) {
            uint64_t seed = round;
            corrupt(blocks, COUNT_OF(blocks), &seed);
            fat_close(card.volume);
            card.volume = fat_open(&card.device, &error);
            if (card.volume && ++opened)
                use_damaged_volume();
            fat_card_undo(&card, 0);
        }
        assert_in_range(opened, 1000, 1499);
        fat_card_destroy(&card);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(broken_chains_are_named_even_if_the_file_claims_4_gb),
        cmocka_unit_test(clusters_with_two_owners_are_not_freed),
        cmocka_unit_test(a_walk_names_a_folder_cycle_and_lists_the_rest),
        cmocka_unit_test(what_the_second_fat_still_knows_is_not_overwritten),
        cmocka_unit_test(false_hints_cost_no_file),
        cmocka_unit_test(random_damage_never_crashes_hangs_or_spreads),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
