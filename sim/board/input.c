/* Standard input. What was read is kept, so that a run reads the same again after a restore. */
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
