/* The one-shot timer. */
#include "sim/board/devices.h"

static void write_delay(void *context, G_GNUC_UNUSED uint32_t address, G_GNUC_UNUSED unsigned bytes, uint32_t delay) {
    Board *board = context;
    board->devices.timer_cycle = delay ? cpu_cycle(board->cpu) + delay : 0;
    cpu_interrupt_at(board->cpu, BOARD_TIMER_LEVEL, delay ? board->devices.timer_cycle : CPU_NEVER);
}

static uint32_t read_remaining(void *context, G_GNUC_UNUSED uint32_t address, G_GNUC_UNUSED unsigned bytes) {
    const Board *board = context;
    uint64_t now = cpu_cycle(board->cpu);
    return board->devices.timer_cycle > now ? board->devices.timer_cycle - now : 0;
}

CpuDevice timer_device(Board *board) {
    return (CpuDevice){.base = BOARD_TIMER, .bytes = 4, .context = board, .read = read_remaining, .write = write_delay};
}
