#include "frontends/common/shared_input.h"

#include <poll.h>
#include <stdint.h>
#include <sys/stat.h>
#include <unistd.h>

#include "frontends/common/terminal.h"

enum { INPUT_CHUNK = 1 << 16, LOOK_MILLISECONDS = 100 };

struct SharedInput {
    GMutex lock;
    GByteArray *bytes;
    bool ended;
    bool is_file;
};

SharedInput *shared_input_new(void) {
    SharedInput *input = g_new0(SharedInput, 1);
    g_mutex_init(&input->lock);
    input->bytes = g_byte_array_new();
    struct stat status;
    input->is_file = fstat(STDIN_FILENO, &status) == 0 && S_ISREG(status.st_mode);
    return input;
}

SharedInput *shared_input_of(GBytes *bytes) {
    SharedInput *input = shared_input_new();
    if (bytes) {
        g_byte_array_append(input->bytes, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
    }
    input->ended = input->is_file = true;
    return input;
}

void shared_input_free(SharedInput *input) {
    g_byte_array_unref(input->bytes);
    g_mutex_clear(&input->lock);
    g_free(input);
}

/* Ctrl-C reaches only one thread, so this one looks for it as it waits. */
static void read_more(SharedInput *input) {
    struct pollfd standard_input = {.fd = STDIN_FILENO, .events = POLLIN};
    while (!was_interrupted() && poll(&standard_input, 1, LOOK_MILLISECONDS) <= 0) {
    }
    uint8_t chunk[INPUT_CHUNK];
    ssize_t count = was_interrupted() ? 0 : read(STDIN_FILENO, chunk, sizeof chunk);
    input->ended = count <= 0;
    if (count > 0) {
        g_byte_array_append(input->bytes, chunk, count);
    }
}

static int next_byte(SharedInput *input, size_t *position, bool may_read) {
    g_mutex_lock(&input->lock);
    if (may_read && *position == input->bytes->len && !input->ended) {
        read_more(input);
    }
    int byte = *position < input->bytes->len ? input->bytes->data[(*position)++] : -1;
    g_mutex_unlock(&input->lock);
    return byte;
}

int shared_input_read(SharedInput *input, size_t *position) { return next_byte(input, position, true); }

int shared_input_reread(SharedInput *input, size_t *position) { return next_byte(input, position, false); }

size_t shared_input_kept(SharedInput *input, size_t position) {
    g_mutex_lock(&input->lock);
    size_t count = input->bytes->len - position;
    g_mutex_unlock(&input->lock);
    return count;
}

int shared_input_available(SharedInput *input, size_t position) {
    g_mutex_lock(&input->lock);
    while (!input->ended && (input->is_file || position == input->bytes->len)) {
        read_more(input);
    }
    size_t count = MIN(input->bytes->len - position, input->is_file ? G_MAXINT : 1);
    g_mutex_unlock(&input->lock);
    return count ? (int)count : -1;
}
