#include "frontends/common/capture.h"

#include "frontends/common/terminal.h"
#include "sim/machine/rehearsal.h"

enum { KEPT_BYTES = 4 << 20 };

typedef struct {
    PjsimMachine *machine;
    Capture *capture;
    GChecksum *digest;
    SharedInput *input;
    size_t input_position;
} Connection;

static void write_byte(void *context, bool is_error_stream, unsigned char byte) {
    Connection *connection = context;
    Capture *capture = connection->capture;
    GString *kept = is_error_stream ? capture->errors : capture->output;
    if (kept->len < KEPT_BYTES) {
        g_string_append_c(kept, byte);
    }
    if (!is_error_stream) {
        g_checksum_update(connection->digest, &byte, 1);
        capture->output_bytes++;
    }
}

static int read_byte(void *context) {
    Connection *connection = context;
    int byte = shared_input_read(connection->input, &connection->input_position);
    if (was_interrupted()) {
        pjsim_pause(connection->machine);
    }
    return byte;
}

static int count_input(void *context) {
    Connection *connection = context;
    return shared_input_available(connection->input, connection->input_position);
}

Capture run_captured(PjsimMachine *machine, Session *session) {
    Capture capture = {.output = g_string_new(NULL), .errors = g_string_new(NULL)};
    g_autoptr(GChecksum) digest = g_checksum_new(G_CHECKSUM_SHA256);
    Connection connection = {machine, &capture, digest, session->input, 0};
    pjsim_set_console(machine, &(PjsimConsole){&connection, write_byte, read_byte});
    pjsim_set_input_available(machine, count_input, &connection);
    while (pjsim_state(machine) == PJSIM_PAUSED && !was_interrupted() && !session->is_cancelled) {
        uint64_t before = pjsim_cycles(machine);
        pjsim_run(machine, SLICE_CYCLES);
        session->cycles += pjsim_cycles(machine) - before;
    }
    pjsim_set_console(machine, &(PjsimConsole){0});
    pjsim_set_input_available(machine, NULL, NULL);
    capture.output_digest = g_strdup(g_checksum_get_string(digest));
    return capture;
}

void capture_clear(Capture *capture) {
    if (capture->output) {
        g_string_free(capture->output, true);
        g_string_free(capture->errors, true);
        g_free(capture->output_digest);
    }
    *capture = (Capture){0};
}

static void run_unseen(PjsimMachine *machine, void *input) {
    Capture unwanted = run_captured(machine, &(Session){.input = input});
    capture_clear(&unwanted);
}

bool rehearse_program(PjsimConfig *config, const PjsimProgram *program, SharedInput *input, GError **error) {
    return settle_by_rehearsal(config, program, &(Rehearser){run_unseen, input}, error);
}
