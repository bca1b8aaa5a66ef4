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
    uint64_t questions; /* loads of BOARD_INPUT_AVAILABLE */
    unsigned arrival;   /* the one that answered the last of them */
    uint32_t latched_cycles_high;
    uint64_t timer_cycle; /* when the interrupt rises, or 0 */
    uint64_t file_accesses, file_loads;
} DeviceState;

typedef struct FileDevice FileDevice;

/* From this question on, the host was known to have so many bytes of input in all. */
typedef struct {
    uint64_t question;
    size_t bytes;
    bool is_all; /* or the host cannot tell; either way there is no point in waiting */
} InputArrival;

struct Board {
    Cpu *cpu;
    BoardHost host;
    int (*available)(void *context);
    void *available_context;
    DeviceState devices;
    /* What has passed to and from the host, which no restore can take back. */
    uint64_t delivered[BOARD_STREAMS];
    GByteArray *input;
    bool input_ended;
    uint64_t questions;
    GArray *arrivals;  /* of InputArrival; never empty */
    FileDevice *files; /* or NULL */
};

CpuDevice exit_port_device(Board *board);
CpuDevice console_device(Board *board, BoardStream stream);
CpuDevice input_device(Board *board);
CpuDevice input_available_device(Board *board);
CpuDevice cycle_counter_device(Board *board);
CpuDevice timer_device(Board *board);
/* From now on a restore may follow. */
void file_device_remember(FileDevice *device);
void file_device_free(FileDevice *device);

#endif
