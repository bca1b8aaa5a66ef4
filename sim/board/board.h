/* The whole machine: a core, and the devices of firmware/include/pj/board.h on its bus. */
#ifndef SIM_BOARD_BOARD_H
#define SIM_BOARD_BOARD_H

#include "cpu/cpu.h"
#include "sim/files/volume.h"

typedef struct Board Board;

typedef enum { BOARD_STDOUT, BOARD_STDERR, BOARD_STREAMS } BoardStream;

/* The far end of the consoles. Without `write` output is dropped; without `read` input is empty. */
typedef struct {
    void *context;
    void (*write)(void *context, BoardStream stream, uint8_t byte);
    int (*read)(void *context); /* the next byte, or -1 at the end */
} BoardHost;

/* NULL when cpu_new fails. Load and run the machine through board_cpu. */
Board *board_new(const CpuConfig *config, const BoardHost *host);
void board_free(Board *board);
Cpu *board_cpu(const Board *board);
/* `available` answers as BOARD_INPUT_AVAILABLE does. Without it the answer is -1. */
void board_set_input_available(Board *board, int (*available)(void *context), void *context);
/* Attaches the file device. The volume is borrowed, and a restore does not take back what was done to it. */
bool board_attach_files(Board *board, Volume *volume);
/* The word stored to the exit port, once a run has given CPU_EXITED. */
uint32_t board_exit_status(const Board *board);

/* The core's snapshot with the devices'. After a restore the guest reads the same input again, and output that the
 * host has already had is not repeated. */
typedef struct BoardSnapshot BoardSnapshot;

BoardSnapshot *board_snapshot(const Board *board);
void board_restore(Board *board, const BoardSnapshot *snapshot);
void board_snapshot_free(BoardSnapshot *snapshot);

#endif
