/* The 64-bit count of cycles since reset. Reading the low word latches the high one, so that the two agree. */
#include "sim/board/devices.h"

static uint32_t read_half(void *context, uint32_t address, G_GNUC_UNUSED unsigned bytes) {
    Board *board = context;
    if (address >= BOARD_CYCLES_HIGH) {
        return board->devices.latched_cycles_high;
    }
    uint64_t now = cpu_cycle(board->cpu);
    board->devices.latched_cycles_high = now >> 32;
    return (uint32_t)now;
}

CpuDevice cycle_counter_device(Board *board) {
    return (CpuDevice){.base = BOARD_CYCLES_LOW, .bytes = 8, .context = board, .read = read_half};
}
