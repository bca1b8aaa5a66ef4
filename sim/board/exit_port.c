/* The exit port: a word stored here ends the run. */
#include "sim/board/devices.h"

static void write_status(void *context, G_GNUC_UNUSED uint32_t address, unsigned bytes, uint32_t value) {
    Board *board = context;
    if (bytes == 4) {
        board->devices.exit_status = value;
        cpu_exit(board->cpu);
    }
}

CpuDevice exit_port_device(Board *board) {
    return (CpuDevice){.base = BOARD_EXIT, .bytes = 4, .context = board, .write = write_status};
}

uint32_t board_exit_status(const Board *board) { return board->devices.exit_status; }
