/* The inside of a Board, shared by its devices. */
#ifndef SIM_BOARD_DEVICES_H
#define SIM_BOARD_DEVICES_H

#include <glib.h>

#include "firmware/include/pj/board.h"
#include "sim/board/board.h"

/* All that a snapshot keeps of the devices. */
typedef struct {
    uint32_t exit_status;
    uint64_t written[BOARD_STREAMS];
    size_t input_read;
    uint32_t latched_cycles_high;
    uint64_t timer_cycle; /* when the interrupt rises, or 0 */
} DeviceState;

struct Board {
    Cpu *cpu;
    BoardHost host;
    DeviceState devices;
    /* What has passed to and from the host, which no restore can take back. */
    uint64_t delivered[BOARD_STREAMS];
    GByteArray *input;
    bool input_ended;
};

CpuDevice exit_port_device(Board *board);
CpuDevice console_device(Board *board, BoardStream stream);
CpuDevice input_device(Board *board);
CpuDevice cycle_counter_device(Board *board);
CpuDevice timer_device(Board *board);

#endif
