/* The commands that the card knows, and the states in which it allows them. */
#include <string.h>

#include "sim/parts/sd_registers.h"

enum { R1_IDLE = 0x01, R1_ILLEGAL = 0x04, R1_CRC = 0x08, R1_ADDRESS = 0x20, R1_PARAMETER = 0x40 };
enum { HIGH_CAPACITY = 1 << 30, VOLTAGES = 0xFF8000, WAKE_CLOCKS = 74, SLOW_FILLERS = 16 };
enum { JUNK = 0x27 }; /* looks like an R1, and stays within its byte when shifted */

static void reply(struct sd_card *card, uint8_t flags)
{
    uint8_t fillers[SLOW_FILLERS];
    memset(fillers, 0xFF, sizeof fillers);
    if (sd_card_has(card, SD_JUNK) || card->state.command[0] == 0x40 + 12)
        fillers[0] = JUNK;
    sd_card_queue(card, fillers, sd_card_has(card, SD_SLOW_REPLY) ? SLOW_FILLERS : 1);
    flags |= card->state.mode == SD_IDLE ? R1_IDLE : 0;
    sd_card_queue(card, &flags, 1);
}

static void reply_with_word(struct sd_card *card, uint8_t flags, uint32_t word)
{
    reply(card, flags);
    sd_card_queue(card, (const uint8_t[]){word >> 24, word >> 16, word >> 8, word}, 4);
}

static void reply_before_data(struct sd_card *card)
{
    reply(card, 0);
    if (sd_card_has(card, SD_EARLY_ZERO))
        sd_card_queue(card, (const uint8_t[]){0}, 1);
}

static void go_idle(struct sd_card *card)
{
    bool is_early = card->state.mode == SD_ASLEEP && card->state.wake_clocks < WAKE_CLOCKS;
    card->state = (struct sd_state){SD_IDLE, .checks_crc = sd_card_has(card, SD_ALWAYS_CRC)};
    if (is_early)
        sd_card_complain(card, "CMD0 came before %d slow clocks with CS# high", WAKE_CLOCKS);
    reply(card, 0);
}

/* The first request starts the card, and a later one finds it ready. */
static void initialize(struct sd_card *card, uint32_t argument)
{
    struct sd_state *state = &card->state;
    bool is_welcome =
        card->config.kind < SD_HC || (state->knows_version && argument & HIGH_CAPACITY);
    if (sd_card_has(card, SD_NO_VOLTAGE) && argument & VOLTAGES)
        is_welcome = false;
    if (!state->ready_at)
        state->ready_at = sd_card_after(card, card->config.timing.start) + 1;
    else if (is_welcome && card->now >= state->ready_at)
        state->mode = SD_READY;
    reply(card, 0);
}

static void send_ocr(struct sd_card *card)
{
    uint32_t ocr = VOLTAGES;
    if (card->state.mode == SD_READY)
        ocr |= 1U << 31 | (card->config.kind >= SD_HC ? HIGH_CAPACITY : 0);
    reply_with_word(card, sd_card_has(card, SD_IDLE_OCR) ? R1_IDLE : 0, ocr);
}

static void begin_transfer(struct sd_card *card, int index, uint32_t address)
{
    struct sd_state *state = &card->state;
    bool in_bytes = card->config.kind < SD_HC;
    state->block = in_bytes ? address / BLOCK_SIZE : address;
    state->several = index == 18 || index == 25;
    if (in_bytes && (address % BLOCK_SIZE || !state->knows_length)) {
        sd_card_complain(card, "CMD%d came with an odd address, or before CMD16", index);
        reply(card, R1_ADDRESS);
    } else if (state->block >= card->capacity) {
        reply(card, R1_PARAMETER);
    } else if (index >= 24) {
        state->transfer = SD_AWAITING;
        reply(card, 0);
    } else {
        state->transfer = SD_READING;
        state->ready_at = sd_card_after(card, card->config.timing.first_read);
        reply_before_data(card);
    }
}

static void stop_transfer(struct sd_card *card)
{
    struct sd_state *state = &card->state;
    bool is_at_end = state->block >= card->capacity && sd_card_has(card, SD_FALSE_RANGE);
    state->transfer = SD_NO_TRANSFER;
    state->queue_at = state->queue_size;
    state->busy_until = sd_card_after(card, card->config.timing.next_read);
    reply(card, is_at_end ? R1_PARAMETER : 0);
}

/* False for a command that is not of this group. */
static bool run_when_ready(struct sd_card *card, int index, uint32_t argument)
{
    struct sd_state *state = &card->state;
    if (index == 9 || index == 10) {
        reply_before_data(card);
        sd_card_queue_packet(card, index == 9 ? card->csd : card->cid, SD_REGISTER_SIZE);
    } else if (index == 13) {
        reply(card, 0);
        sd_card_queue(card, &state->status, 1);
        state->status = 0;
    } else if (index == 16) {
        state->knows_length = argument == BLOCK_SIZE;
        reply(card, state->knows_length ? 0 : R1_PARAMETER);
    } else if (index == 17 || index == 18 || index == 24 || index == 25) {
        begin_transfer(card, index, argument);
    } else {
        return false;
    }
    return true;
}

/* A host has to try these to learn what the card is, so a refusal is no fault of the host's. */
static bool run_at_any_time(struct sd_card *card, int index, uint32_t argument, bool is_app)
{
    struct sd_state *state = &card->state;
    enum sd_kind kind = card->config.kind;
    if ((index == 8 && kind < SD_V2) || (index == 55 && kind == SD_MMC) ||
        (index == 59 && sd_card_has(card, SD_NO_CMD59))) {
        reply(card, R1_ILLEGAL);
    } else if (index == 8) {
        state->knows_version = true;
        reply_with_word(card, 0, argument & 0xFFF);
    } else if (index == 55) {
        state->is_app_command = true;
        reply(card, 0);
    } else if (index == 1 || (index == 41 && is_app)) {
        initialize(card, argument);
    } else if (index == 58) {
        send_ocr(card);
    } else if (index == 59) {
        state->checks_crc = argument & 1 || sd_card_has(card, SD_ALWAYS_CRC);
        reply(card, 0);
    } else {
        return false;
    }
    return true;
}

void sd_commands_run(struct sd_card *card, const uint8_t command[SD_COMMAND_SIZE])
{
    struct sd_state *state = &card->state;
    int index = command[0] & 0x3F;
    uint32_t argument =
        (uint32_t)command[1] << 24 | command[2] << 16 | command[3] << 8 | command[4];
    bool is_app = state->is_app_command, is_sound = sd_crc7(command, 5) == command[5];
    bool is_occupied = state->transfer != SD_NO_TRANSFER || state->queue_at < state->queue_size;
    state->is_app_command = false;

    if (index == 0 && is_sound) {
        go_idle(card);
    } else if (state->mode == SD_ASLEEP) {
        return;
    } else if (index == 12 && is_sound && is_occupied && state->several) {
        stop_transfer(card);
    } else if (is_occupied) {
        sd_card_complain(card, "CMD%d came in the middle of a reply or a transfer", index);
    } else if (!is_sound && (state->checks_crc || index == 0 || index == 8)) {
        sd_card_complain(card, "CMD%d came with a wrong CRC7", index);
        reply(card, R1_CRC);
    } else if (!run_at_any_time(card, index, argument, is_app) &&
               !(state->mode == SD_READY && run_when_ready(card, index, argument))) {
        sd_card_complain(card, "CMD%d is unknown, or came out of turn", index);
        reply(card, R1_ILLEGAL);
    }
}
