/* The power fails at every block of every kind of change. The tree must then be the old one or the
 * new one, to us and to mtools, and the card must go on working. */
#include <stdlib.h>
#include <string.h>

#include "host/base/random.h"
#include "host/fat/cluster/table.h"
#include "tests/support/fat_card.h"

#define TIMES_5(text) text text text text text
#define LONG_NAME     TIMES_5(TIMES_5("long name-")) ".jpeg" /* 21 slots, in up to three blocks */

enum { SHUFFLES = 8, KEPT_FILES = 6 };

static struct fat_card card;
static struct scanrig_error error;

enum action { PUT, MKDIR, REMOVE };

struct change {
    enum action action;
    const char *path;
    size_t size;
};

static bool make(struct change change)
{
    return change.action == PUT     ? fat_card_try_put(&card, change.path, change.size, &error)
           : change.action == MKDIR ? fat_make_folder(card.volume, change.path, &error)
                                    : fat_remove(card.volume, change.path, &error);
}

struct outcome {
    uint64_t ours, mtools;
};

static uint64_t ask_mtools(void)
{
    return fat_card_shell(&card, "mdir -i $CARD -/ -b :: && mtype -i $CARD '::/dir/*.*'");
}

static struct outcome observe(void)
{
    fat_card_reopen(&card);
    return (struct outcome){fat_card_hash_tree(&card), ask_mtools()};
}

/* If the cut left a cluster both free and in use, these would overwrite it. */
static void check_still_works(uint64_t hash)
{
    fat_card_put(&card, "/dir/after the cut", 20000);
    fat_card_remove(&card, "/dir/after the cut");
    assert_int_equal(fat_card_hash_tree(&card), hash);
}

static void check_old_or_new(const struct outcome outcomes[2], bool with_mtools)
{
    fat_card_reopen(&card);
    uint64_t hash = fat_card_hash_tree(&card);
    const struct outcome *outcome = &outcomes[hash == outcomes[1].ours];
    assert_int_equal(hash, outcome->ours);
    if (with_mtools)
        assert_int_equal(ask_mtools(), outcome->mtools);
    check_still_works(hash);
}

static void replay(const struct fat_card_write *write)
{
    assert_succeeds(card.device.write(&card, write->block, 1, write->after, &error), &error);
}

/* The writes up to `cut` land. When shuffled, those since the last sync land by the toss of
 * a coin. */
static void cut_at(const struct fat_card_write *writes, size_t cut, uint64_t *shuffle)
{
    fat_card_undo(&card, 0);
    for (size_t i = 0; i <= cut; i++)
        if (!shuffle || writes[i].epoch < writes[cut].epoch || random_below(shuffle, 2))
            replay(&writes[i]);
}

/* Here the library lives on, and must not finish the failed change along with the next. */
static void pull_card_at_every_step(struct change change, const struct outcome outcomes[2])
{
    for (int steps = 0;; steps++) {
        fat_card_undo(&card, 0);
        fat_card_reopen(&card);
        card.blocks_to_failure = steps;
        bool made = make(change);
        card.blocks_to_failure = -1;
        if (made)
            return;
        assert_fails(made, &error, "pulled out");
        card.writes = 0;
        assert_succeeds(fat_cache_barrier(&card.volume->cache, &error), &error);
        assert_int_equal(card.writes, 0);
        uint64_t hash = fat_card_hash_tree(&card);
        assert_true(hash == outcomes[0].ours || hash == outcomes[1].ours);
        check_still_works(hash);
    }
}

/* Leaves the change made. */
static void cut_everywhere(struct change change)
{
    struct outcome outcomes[2] = {observe()};
    card.journal_length = 0;
    assert_succeeds(make(change), &error);
    size_t count = card.journal_length;
    assert_true(card.journal[count - 1].epoch < card.epoch);
    struct fat_card_write *writes = calloc(count, sizeof *writes);
    memcpy(writes, card.journal, count * sizeof *writes);
    outcomes[1] = observe();
    assert_int_not_equal(outcomes[0].ours, outcomes[1].ours);

    uint64_t seed = count;
    for (size_t cut = 0; cut < count; cut++) {
        for (int round = 0; round <= SHUFFLES; round++) {
            cut_at(writes, cut, round ? &seed : NULL);
            check_old_or_new(outcomes, round == 0);
        }
    }
    free(writes);
    pull_card_at_every_step(change, outcomes);
    fat_card_assert_clean(&card);
}

/* Files with holes between them, and the holes full of stale bytes. */
static void furnish(struct fat_card_kind kind)
{
    char path[32];
    fat_card_init(&card, kind);
    fat_card_mkdir(&card, "/dir");
    for (int i = 0; i < KEPT_FILES; i++) {
        snprintf(path, sizeof path, "/dir/Kept %d.bin", i);
        fat_card_put(&card, path, 700);
        snprintf(path, sizeof path, "/hole%d", i);
        fat_card_put(&card, path, 1500);
    }
    for (int i = 0; i < KEPT_FILES; i++) {
        snprintf(path, sizeof path, "/hole%d", i);
        fat_card_remove(&card, path);
    }
    if (card.volume->hints_address)
        bytes_put_le(card.bytes + card.volume->hints_address + 492, 4, FAT_FIRST_CLUSTER);
}

TEST(put_replace_mkdir_and_rm_on_every_format)
{
    static const struct change changes[] = {
        {PUT, "/dir/" LONG_NAME, 5000},
        {PUT, "/dir/" LONG_NAME, 3000},
        {PUT, "/dir/new.bin", 1},
        {PUT, "/dir/new.bin", 0},
        {MKDIR, "/" LONG_NAME, 0},
        {REMOVE, "/dir/" LONG_NAME, 0},
        {REMOVE, "/" LONG_NAME, 0},
        {PUT, "/dir/A name that goes into the slots of a deleted one.bin", 600},
    };
    for (size_t kind = 0; kind < COUNT_OF(fat_card_kinds); kind++) {
        furnish(fat_card_kinds[kind]);
        for (size_t i = 0; i < COUNT_OF(changes); i++)
            cut_everywhere(changes[i]);
        fat_card_destroy(&card);
    }
}

/* The FAT12 entries of clusters 341 and 682 lie across two blocks. */
static const uint32_t straddlers[] = {341, 682};

static void start_folder_at(uint32_t cluster)
{
    fat_card_init(&card, fat_card_kinds[0]);
    fat_card_put(&card, "/filler", (size_t)(cluster - FAT_FIRST_CLUSTER) * BLOCK_SIZE);
    fat_card_mkdir(&card, "/dir");
    assert_int_equal(fat_card_find(&card, "/dir").place.cluster, cluster);
    fat_card_remove(&card, "/filler");
    fat_card_put(&card, "/dir/kept.bin", 1000);
}

TEST(a_folder_grows_from_a_straddling_fat12_entry)
{
    for (size_t i = 0; i < COUNT_OF(straddlers); i++) {
        start_folder_at(straddlers[i]);
        cut_everywhere((struct change){PUT, "/dir/" LONG_NAME, 600});
        fat_card_destroy(&card);
    }
}

TEST(a_file_is_chained_and_freed_across_a_straddling_fat12_entry)
{
    start_folder_at(straddlers[0] - 6);
    for (uint32_t cluster = FAT_FIRST_CLUSTER; cluster < straddlers[0] - 6; cluster++)
        fat_card_set_link(&card, cluster, FAT_BAD);
    cut_everywhere((struct change){PUT, "/dir/new.bin", 4000});
    assert_in_range(fat_card_find(&card, "/dir/new.bin").place.cluster, straddlers[0] - 6,
                    straddlers[0]);
    cut_everywhere((struct change){REMOVE, "/dir/new.bin", 0});
    fat_card_destroy(&card);
}

TEST(junk_behind_the_end_mark_stays_hidden)
{
    fat_card_init(&card, fat_card_kinds[1]);
    fat_card_mkdir(&card, "/dir");
    fat_card_put(&card, "/dir/kept.bin", 1000);
    for (int slot = 2; slot <= 1 + 21; slot++)
        memcpy(card.bytes + card.volume->root_address + slot * FAT_SLOT_SIZE, "JUNK    BIN", 12);
    cut_everywhere((struct change){PUT, "/" LONG_NAME, 600});
    struct fat_entry entry;
    assert_fails(fat_find(card.volume, "/junk.bin", &entry, &error), &error, "no such file");
    fat_card_destroy(&card);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(put_replace_mkdir_and_rm_on_every_format),
        cmocka_unit_test(a_folder_grows_from_a_straddling_fat12_entry),
        cmocka_unit_test(a_file_is_chained_and_freed_across_a_straddling_fat12_entry),
        cmocka_unit_test(junk_behind_the_end_mark_stays_hidden),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
