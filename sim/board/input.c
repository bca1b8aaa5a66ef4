/* Standard input. What was read, and when it arrived, is kept, so that a run sees the same again after a restore. */
#include "sim/board/devices.h"

static void ask_host(Board *board) {
    int next = board->host.read ? board->host.read(board->host.context) : -1;
    if (next < 0) {
        board->input_ended = true;
    } else {
        g_byte_array_append(board->input, &(uint8_t){next}, 1);
    }
}

static uint32_t read_byte(void *context, G_GNUC_UNUSED uint32_t address, G_GNUC_UNUSED unsigned bytes) {
    Board *board = context;
    size_t *position = &board->devices.input_read;
    if (*position == board->input->len && !board->input_ended) {
        ask_host(board);
    }
    return *position < board->input->len ? board->input->data[(*position)++] : UINT32_MAX;
}

CpuDevice input_device(Board *board) {
    return (CpuDevice){.base = BOARD_INPUT, .bytes = 4, .context = board, .read = read_byte};
}

void board_set_input_available(Board *board, int (*available)(void *context), void *context) {
    board->available = available;
    board->available_context = context;
}

static void note_arrival(Board *board) {
    int count = board->available && !board->input_ended ? board->available(board->available_context) : -1;
    InputArrival now = {board->questions, board->input->len + (size_t)MAX(count, 0), count < 0};
    const InputArrival *last = &g_array_index(board->arrivals, InputArrival, board->arrivals->len - 1);
    if (now.bytes != last->bytes || now.is_all != last->is_all) {
        g_array_append_val(board->arrivals, now);
    }
}

static uint32_t read_available(void *context, G_GNUC_UNUSED uint32_t address, G_GNUC_UNUSED unsigned bytes) {
    Board *board = context;
    DeviceState *state = &board->devices;
    if (++state->questions > board->questions) {
        board->questions = state->questions;
        note_arrival(board);
    }
    const InputArrival *arrival = &g_array_index(board->arrivals, InputArrival, state->arrival);
    if (state->arrival + 1 < board->arrivals->len && arrival[1].question == state->questions) {
        state->arrival++;
        arrival++;
    }
    if (arrival->bytes > state->input_read) {
        return (uint32_t)MIN(arrival->bytes - state->input_read, INT32_MAX);
    }
    return arrival->is_all ? UINT32_MAX : 0;
}

CpuDevice input_available_device(Board *board) {
    return (CpuDevice){.base = BOARD_INPUT_AVAILABLE, .bytes = 4, .context = board, .read = read_available};
}
