/* The file device. The volume only moves forward: after a restore, stores are dropped and loads get the answers that
 * they got before, until the run has caught up. */
#include "sim/board/devices.h"

enum { WORD_BYTES = 4, CYCLES_PER_MILLISECOND = 100000 };

struct FileDevice {
    Volume *volume;
    uint64_t argument, result;
    GByteArray *request, *reply;
    guint replied;
    uint64_t accesses, loads; /* that have reached the volume */
    GArray *answers;          /* to the latest loads; NULL until there is a snapshot */
};

static bool is_replayed(Board *board) {
    if (board->devices.file_accesses++ < board->files->accesses) {
        return true;
    }
    board->files->accesses++;
    return false;
}

static void run_command(FileDevice *device, uint32_t word, uint64_t cycle) {
    FileRequest request = {
        .command = word % (1 << FILE_HANDLE_SHIFT),
        .handle = word >> FILE_HANDLE_SHIFT,
        .argument = (int64_t)device->argument,
        .bytes = device->request->data,
        .count = device->request->len,
        .now = (int64_t)(cycle / CYCLES_PER_MILLISECOND),
    };
    g_byte_array_set_size(device->reply, 0);
    if (request.count > FILE_MOST_TRANSFER) {
        device->result = (uint64_t)(request.command < FILE_CLOSE ? FILE_ERROR_LONG_NAME : FILE_ERROR_INVALID);
    } else {
        device->result = volume_serve(device->volume, &request, device->reply);
    }
    g_byte_array_set_size(device->request, 0);
    device->argument = device->replied = 0;
}

static void store(void *context, uint32_t address, G_GNUC_UNUSED unsigned bytes, uint32_t value) {
    Board *board = context;
    FileDevice *device = board->files;
    if (is_replayed(board)) {
        return;
    }
    if (address == BOARD_FILE_COMMAND) {
        run_command(device, value, cpu_cycle(board->cpu));
    } else if (address == BOARD_FILE_LOW) {
        device->argument = device->argument >> 32 << 32 | value;
    } else if (address == BOARD_FILE_HIGH) {
        device->argument = (uint64_t)value << 32 | (uint32_t)device->argument;
    } else if (device->request->len <= FILE_MOST_TRANSFER) {
        uint32_t in_order = GUINT32_TO_BE(value);
        guint count = address == BOARD_FILE_WORD ? WORD_BYTES : 1;
        g_byte_array_append(device->request, (const uint8_t *)&in_order + WORD_BYTES - count, count);
    }
}

static uint32_t answer(FileDevice *device, uint32_t address) {
    if (address < BOARD_FILE_BYTE) {
        return (uint32_t)(address == BOARD_FILE_HIGH ? device->result >> 32 : device->result);
    }
    uint32_t value = 0;
    for (int left = address == BOARD_FILE_WORD ? WORD_BYTES : 1; left > 0; left--) {
        value = value << 8 | (device->replied < device->reply->len ? device->reply->data[device->replied++] : 0);
    }
    return value;
}

static uint32_t load(void *context, uint32_t address, G_GNUC_UNUSED unsigned bytes) {
    Board *board = context;
    FileDevice *device = board->files;
    uint64_t behind = device->loads - board->devices.file_loads++;
    if (is_replayed(board)) {
        bool is_kept = behind > 0 && behind <= device->answers->len;
        return is_kept ? g_array_index(device->answers, uint32_t, device->answers->len - behind) : 0;
    }
    uint32_t value = answer(device, address);
    device->loads++;
    if (device->answers) {
        g_array_append_val(device->answers, value);
    }
    return value;
}

bool board_attach_files(Board *board, Volume *volume) {
    FileDevice device = {.volume = volume, .request = g_byte_array_new(), .reply = g_byte_array_new()};
    board->files = g_memdup2(&device, sizeof device);
    return cpu_attach(board->cpu, &(CpuDevice){.base = BOARD_FILE_COMMAND,
                                               .bytes = BOARD_FILE_REGISTERS * WORD_BYTES,
                                               .context = board,
                                               .read = load,
                                               .write = store});
}

void file_device_remember(FileDevice *device) {
    if (!device->answers) {
        device->answers = g_array_new(false, false, sizeof(uint32_t));
    }
}

void file_device_free(FileDevice *device) {
    g_byte_array_unref(device->request);
    g_byte_array_unref(device->reply);
    g_clear_pointer(&device->answers, g_array_unref);
    g_free(device);
}
