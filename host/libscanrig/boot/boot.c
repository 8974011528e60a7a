/* What the flash holds for power-on. There are two slots, and the rig plays the first that is
 * sound. A save fills the other one, has the rig check it, and only then spoils the old head. */
#include <string.h>

#include "host/libscanrig/boot/engine.h"
#include "host/libscanrig/boot/flash.h"
#include "host/libscanrig/boot/recorder.h"
#include "host/libscanrig/link/checksum.h"

enum { SLOTS = 2, NEITHER = -1, LARGE_CHIP = 16 << 20 };

const char *const scanrig_boot_state_names[] = {"ready",         "empty",         "damaged",
                                                "other-profile", "other-version", NULL};

static const uint32_t slot_addresses[SLOTS] = {STREAM_FIRST_SLOT, STREAM_SECOND_SLOT};

struct survey {
    struct flash chip;
    size_t room;
    uint8_t heads[SLOTS][TAPE_LABEL_BYTES];
    int sound; /* the slot that would be played */
};

/* Erased or spoilt. */
static bool is_vacant(const uint8_t *head)
{
    static const uint8_t erased[] = {0xFF, 0xFF, 0xFF, 0xFF}, spoilt[sizeof erased];
    return memcmp(head, erased, sizeof erased) == 0 || memcmp(head, spoilt, sizeof spoilt) == 0;
}

static bool check_from(struct scanrig *rig, int slot, int *sound, struct scanrig_error *error)
{
    uint8_t state;
    if (!engine_run(rig, slot ? BOOT_RUN_CHECK_SECOND : BOOT_RUN_CHECK_FIRST, &state, error))
        return false;
    *sound = state & BOOT_STATE_FOUND ? (state & BOOT_STATE_SECOND) != 0 : NEITHER;
    return true;
}

static bool take_survey(struct scanrig *rig, struct survey *survey, struct scanrig_error *error)
{
    if (!engine_make_way(rig, BOOT_ADDRESS, error) || !flash_identify(rig, &survey->chip, error))
        return false;
    survey->room = survey->chip.size >= LARGE_CHIP
                       ? TAPE_MOST_BYTES
                       : (STREAM_SECOND_SLOT - STREAM_FIRST_SLOT) % survey->chip.size;
    for (int slot = 0; slot < SLOTS; slot++)
        if (!flash_read(rig, slot_addresses[slot], survey->heads[slot], TAPE_LABEL_BYTES, error))
            return false;
    return check_from(rig, 0, &survey->sound, error);
}

/* The sound slot, or else one that may be sound for another bitstream. */
static int slot_in_use(const struct survey *survey)
{
    if (survey->sound != NEITHER)
        return survey->sound;
    if (survey->heads[0][0] != TAPE_MARK && !is_vacant(survey->heads[1]))
        return 1;
    return is_vacant(survey->heads[0]) ? NEITHER : 0;
}

static enum scanrig_boot_state why_unplayed(const struct scanrig *rig, const uint8_t *head)
{
    struct tape_label label = tape_read_label(head);
    if (head[0] != TAPE_MARK)
        return SCANRIG_BOOT_DAMAGED;
    if (label.version != STREAM_VERSION)
        return SCANRIG_BOOT_OTHER_VERSION;
    bool is_ours = label.board == rig->board && label.profile == rig->profile;
    return is_ours ? SCANRIG_BOOT_DAMAGED : SCANRIG_BOOT_OTHER_PROFILE;
}

static void describe(const uint8_t *head, struct scanrig_boot *boot)
{
    struct tape_label label = tape_read_label(head);
    boot->board = rig_board_name(label.board);
    boot->profile = rig_profile_name(label.profile);
    boot->size = label.size;
    memcpy(boot->description, label.description, sizeof boot->description);
}

bool scanrig_boot_get(struct scanrig *rig, struct scanrig_boot *boot, struct scanrig_error *error)
{
    struct survey survey;
    if (!take_survey(rig, &survey, error))
        return false;
    *boot = (struct scanrig_boot){.state = SCANRIG_BOOT_EMPTY, .room = survey.room};
    int slot = slot_in_use(&survey);
    if (slot == NEITHER)
        return true;
    boot->state = slot == survey.sound ? SCANRIG_BOOT_READY : why_unplayed(rig, survey.heads[slot]);
    if (boot->state == SCANRIG_BOOT_READY || boot->state == SCANRIG_BOOT_OTHER_PROFILE)
        describe(survey.heads[slot], boot);
    return true;
}

static bool refuse_write(const struct scanrig *rig, const struct survey *survey,
                         struct scanrig_error *error)
{
    error_set(error, "the flash did not keep what was written to it");
    if (!survey->chip.is_protected)
        return error_hint(error, "Check the board's power, and try again.");
    /* Not `scanrig flash --unprotect`: after writing a file, the loader protects the chip again. */
    return error_hint(
        error, "It is write-protected. Clear that with 'openFPGALoader -b %s --unprotect-flash'.",
        rig->board == IDENTITY_BOARD_ICEBREAKER ? "ice40_generic" : rig->identity.board);
}

static bool spoil(struct scanrig *rig, struct survey *survey, int slot, struct scanrig_error *error)
{
    static const uint8_t zeros[TAPE_INSTRUCTION_BYTES];
    uint8_t *head = survey->heads[slot];
    return is_vacant(head) ||
           (flash_program(rig, slot_addresses[slot], zeros, sizeof zeros, error) &&
            flash_read(rig, slot_addresses[slot], head, sizeof zeros, error) &&
            (is_vacant(head) || refuse_write(rig, survey, error)));
}

/* The head is erased first and written last, so a slot that is half done is refused at once. */
static bool fill_slot(struct scanrig *rig, uint32_t address, const struct tape *tape,
                      struct scanrig_error *error)
{
    for (size_t at = 0; at < tape->size; at += FLASH_BLOCK_BYTES)
        if (!flash_erase_block(rig, address + at, error))
            return false;
    size_t pages = howmany(tape->size, FLASH_PAGE_BYTES);
    for (size_t done = 1; done <= pages; done++) {
        size_t at = done % pages * FLASH_PAGE_BYTES, size = MIN(tape->size - at, FLASH_PAGE_BYTES);
        if (!flash_program(rig, address + at, tape->bytes + at, size, error))
            return false;
        if (rig->options.progress)
            rig->options.progress(rig->options.context, done * tape->size / pages, tape->size);
    }
    return true;
}

static struct tape_label label_for(const struct scanrig *rig, const char *description)
{
    struct tape_label label = {STREAM_VERSION, rig->board, rig->profile, 0, ""};
    size_t length = strnlen(description, SCANRIG_MOST_DESCRIPTION);
    while (length && (description[length] & 0xC0) == 0x80) /* within a character of UTF-8 */
        length--;
    memcpy(label.description, description, length);
    return label;
}

/* The checksum is compared too: a chip that takes no writes may hold an older sound stream. */
static bool store(struct scanrig *rig, struct tape *tape, const char *description,
                  struct scanrig_boot *boot, struct scanrig_error *error)
{
    struct survey survey;
    if (!take_survey(rig, &survey, error) || !recorder_check_room(tape, survey.room, error))
        return false;
    int slot = slot_in_use(&survey) == 0, sound;
    uint32_t address = slot_addresses[slot];
    uint8_t stored[CHECKSUM_BYTES], state;
    struct tape_label label = label_for(rig, description);
    tape_finish(tape, &label, address);
    size_t tail = tape->size - sizeof stored;
    if (!fill_slot(rig, address, tape, error) || !check_from(rig, slot, &sound, error) ||
        !flash_read(rig, address + tail, stored, sizeof stored, error))
        return false;
    if (sound != slot || memcmp(stored, tape->bytes + tail, sizeof stored) != 0)
        return refuse_write(rig, &survey, error);
    *boot = (struct scanrig_boot){.state = SCANRIG_BOOT_READY, .room = survey.room};
    describe(tape->bytes, boot);
    return spoil(rig, &survey, !slot, error) && engine_run(rig, BOOT_RUN_PLAY, &state, error);
}

bool scanrig_boot_save(struct scanrig *rig, const char *description, struct scanrig_boot *boot,
                       struct scanrig_error *error)
{
    struct scanrig_boot unwanted;
    if (!rig->recorder)
        return error_set_cause(error, SCANRIG_BAD_ARGUMENT, "nothing is being recorded");
    bool saved = store(rig, recorder_tape(rig), description ? description : "",
                       boot ? boot : &unwanted, error);
    recorder_end(rig);
    return saved;
}

/* The slot in use goes last, or a cut in between could bring an older stream back. */
bool scanrig_boot_clear(struct scanrig *rig, struct scanrig_error *error)
{
    struct survey survey;
    if (!take_survey(rig, &survey, error))
        return false;
    int last = slot_in_use(&survey) == 1;
    return spoil(rig, &survey, !last, error) && spoil(rig, &survey, last, error);
}
