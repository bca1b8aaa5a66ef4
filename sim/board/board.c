/* Wires the devices to the core. */
#include "sim/board/devices.h"

enum { ERROR_LATENCY = 6 };

Board *board_new(const CpuConfig *config, const BoardHost *host) {
    Cpu *cpu = cpu_new(config);
    if (!cpu) {
        return NULL;
    }
    Board *board = g_new(Board, 1);
    *board = (Board){.cpu = cpu, .host = host ? *host : (BoardHost){0}, .input = g_byte_array_new()};
    board->arrivals = g_array_set_size(g_array_new(false, true, sizeof(InputArrival)), 1);
    const CpuDevice devices[] = {
        exit_port_device(board),
        console_device(board, BOARD_STDOUT),
        console_device(board, BOARD_STDERR),
        input_device(board),
        input_available_device(board),
        cycle_counter_device(board),
        timer_device(board),
        {.base = BOARD_MEMORY_ERROR, .bytes = BOARD_ERROR_BYTES, .error = BUS_MEMORY_ERROR, .latency = ERROR_LATENCY},
        {.base = BOARD_IO_ERROR, .bytes = BOARD_ERROR_BYTES, .error = BUS_IO_ERROR, .latency = ERROR_LATENCY},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(devices); i++) {
        cpu_attach(cpu, &devices[i]);
    }
    return board;
}

void board_free(Board *board) {
    if (board) {
        cpu_free(board->cpu);
        g_byte_array_unref(board->input);
        g_array_unref(board->arrivals);
        g_clear_pointer(&board->files, file_device_free);
        g_free(board);
    }
}

Cpu *board_cpu(const Board *board) { return board->cpu; }

struct BoardSnapshot {
    CpuSnapshot *cpu;
    DeviceState devices;
};

BoardSnapshot *board_snapshot(const Board *board) {
    if (board->files) {
        file_device_remember(board->files);
    }
    BoardSnapshot snapshot = {.cpu = cpu_snapshot(board->cpu), .devices = board->devices};
    return snapshot.cpu ? g_memdup2(&snapshot, sizeof snapshot) : NULL;
}

void board_restore(Board *board, const BoardSnapshot *snapshot) {
    cpu_restore(board->cpu, snapshot->cpu);
    board->devices = snapshot->devices;
}

void board_snapshot_free(BoardSnapshot *snapshot) {
    if (snapshot) {
        cpu_snapshot_free(snapshot->cpu);
        g_free(snapshot);
    }
}
