#include "frontends/cli/variants.h"

#include <poll.h>
#include <unistd.h>

#include "frontends/common/terminal.h"
#include "sim/machine/machine.h"

enum { KEPT_BYTES = 4 << 20, INPUT_CHUNK = 1 << 16, LOOK_MILLISECONDS = 100 };

/* Standard input is read only as far as some program asks, so that one that reads none never waits for it. */
struct SharedInput {
    GMutex lock;
    GByteArray *bytes;
    bool ended;
};

typedef struct {
    SharedInput *input;
    GAsyncQueue *finished;
} Team;

typedef struct {
    Variant *variant;
    SharedInput *input;
} Connection;

SharedInput *shared_input_new(void) {
    SharedInput *input = g_new0(SharedInput, 1);
    g_mutex_init(&input->lock);
    input->bytes = g_byte_array_new();
    return input;
}

void shared_input_free(SharedInput *input) {
    g_byte_array_unref(input->bytes);
    g_mutex_clear(&input->lock);
    g_free(input);
}

void variant_init(Variant *variant, const char *name, PjsimMachine *machine) {
    *variant = (Variant){.name = name,
                         .machine = machine,
                         .output = g_string_new(NULL),
                         .errors = g_string_new(NULL),
                         .output_digest = g_checksum_new(G_CHECKSUM_SHA256)};
}

void variant_clear(Variant *variant) {
    g_clear_error(&variant->trace_error);
    pjsim_free(variant->machine);
    g_string_free(variant->output, true);
    g_string_free(variant->errors, true);
    g_checksum_free(variant->output_digest);
    json_decref(variant->statistics);
}

static void write_byte(void *context, bool is_error_stream, unsigned char byte) {
    Variant *variant = ((Connection *)context)->variant;
    GString *kept = is_error_stream ? variant->errors : variant->output;
    if (kept->len < KEPT_BYTES) {
        g_string_append_c(kept, byte);
    }
    if (!is_error_stream) {
        g_checksum_update(variant->output_digest, &byte, 1);
        variant->output_bytes++;
    }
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

static int read_byte(void *context) {
    Connection *connection = context;
    SharedInput *input = connection->input;
    size_t *position = &connection->variant->input_position;
    g_mutex_lock(&input->lock);
    if (*position == input->bytes->len && !input->ended) {
        read_more(input);
    }
    int byte = *position < input->bytes->len ? input->bytes->data[(*position)++] : -1;
    g_mutex_unlock(&input->lock);
    if (was_interrupted()) {
        pjsim_pause(connection->variant->machine);
    }
    return byte;
}

static void run_variant(void *item, void *context) {
    Variant *variant = item;
    Team *team = context;
    Connection connection = {variant, team->input};
    pjsim_set_console(variant->machine, &(PjsimConsole){&connection, write_byte, read_byte});
    while (!was_interrupted() && pjsim_run(variant->machine, SLICE_CYCLES) == PJSIM_PAUSED) {
        variant->cycles = pjsim_cycles(variant->machine);
    }
    pjsim_finish(variant->machine, &variant->trace_error);
    variant->statistics = machine_statistics(variant->machine);
    variant->done = true;
    g_async_queue_push(team->finished, variant);
}

static void show_variants(const Variant *variants, size_t count) {
    g_autoptr(GString) line = g_string_new("Million cycles:");
    for (const Variant *variant = variants; variant < variants + count; variant++) {
        g_string_append_printf(line, variant->done ? "  %s done" : "  %s %.0f", variant->name,
                               (double)variant->cycles / 1e6);
    }
    show_progress(line->str);
}

void run_variants(Variant *variants, size_t count, SharedInput *input, bool with_progress) {
    Team team = {.input = input, .finished = g_async_queue_new()};
    GThreadPool *pool = g_thread_pool_new(run_variant, &team, (int)g_get_num_processors(), false, NULL);
    for (size_t i = 0; i < count; i++) {
        g_thread_pool_push(pool, &variants[i], NULL);
    }
    for (size_t running = count; running > 0;) {
        running -= g_async_queue_timeout_pop(team.finished, LOOK_MILLISECONDS * G_TIME_SPAN_MILLISECOND) != NULL;
        if (with_progress) {
            show_variants(variants, count);
        }
    }
    if (with_progress) {
        show_progress("");
    }
    g_thread_pool_free(pool, false, true);
    g_async_queue_unref(team.finished);
}
