/* The two consoles, for standard output and standard error. */
#include "sim/board/devices.h"

static void write_byte(void *context, uint32_t address, G_GNUC_UNUSED unsigned bytes, uint32_t value) {
    Board *board = context;
    BoardStream stream = address == BOARD_CONSOLE ? BOARD_STDOUT : BOARD_STDERR;
    if (board->devices.written[stream]++ < board->delivered[stream]) {
        return; /* a replay after a restore */
    }
    board->delivered[stream]++;
    if (board->host.write) {
        board->host.write(board->host.context, stream, (uint8_t)value);
    }
}

CpuDevice console_device(Board *board, BoardStream stream) {
    uint32_t address = stream == BOARD_STDOUT ? BOARD_CONSOLE : BOARD_ERROR_CONSOLE;
    return (CpuDevice){.base = address, .bytes = 1, .context = board, .write = write_byte};
}
