#include "frontends/sweep/row.h"

#include <stdlib.h>
#include <string.h>

#include "frontends/common/capture.h"
#include "frontends/common/terminal.h"
#include "sim/machine/machine.h"

enum { KEPT_BYTES = 1000 };

typedef struct {
    GChecksum *digest;
    uint64_t bytes;
    GString *last_line, *errors;
    bool at_line_start;
} Printed;

static void write_byte(void *context, bool is_error_stream, unsigned char byte) {
    Printed *printed = context;
    GString *kept = is_error_stream ? printed->errors : printed->last_line;
    if (!is_error_stream) {
        g_checksum_update(printed->digest, &byte, 1);
        printed->bytes++;
        if (printed->at_line_start && byte != '\n') {
            g_string_truncate(kept, 0);
        }
        printed->at_line_start = byte == '\n';
    }
    if (kept->len < KEPT_BYTES) {
        g_string_append_c(kept, byte);
    }
}

static json_t *text_json(const char *text) {
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    return json_string(g_strchomp(valid));
}

static json_t *identified(const Run *run, json_t *statistics, const char *error) {
    json_t *row = json_pack("{s:s, s:s}", "run", run->id, "inputs", run->inputs);
    json_object_update_new(row, statistics);
    json_object_set_new(row, "error", error ? text_json(error) : json_null());
    return row;
}

json_t *row_of_failure(const Run *run, const char *ending, int status, const char *message) {
    json_t *facts = run_description(run->program->paths, run->program->arguments, run->config);
    json_object_update_new(facts, json_pack("{s:s, s:i}", "ending", ending, "exit_status", status));
    return identified(run, facts, message);
}

static json_t *row_of_machine(const Run *run, PjsimMachine *machine) {
    g_autoptr(GChecksum) digest = g_checksum_new(G_CHECKSUM_SHA256);
    g_autoptr(GString) last_line = g_string_new(NULL);
    g_autoptr(GString) errors = g_string_new(NULL);
    Printed printed = {digest, .last_line = last_line, .errors = errors};
    pjsim_set_console(machine, &(PjsimConsole){&printed, .write = write_byte});
    while (!was_interrupted() && pjsim_run(machine, SLICE_CYCLES) == PJSIM_PAUSED) {
    }
    if (pjsim_state(machine) == PJSIM_PAUSED) {
        return NULL;
    }
    pjsim_finish(machine, NULL); /* it has no files, so this cannot fail */
    const char *error = pjsim_end_reason(machine);
    if (!error && pjsim_exit_status(machine)) {
        if (errors->len == 0) {
            g_string_printf(errors, "the program exited with status %d", pjsim_exit_status(machine));
        }
        error = errors->str;
    }
    json_t *row = identified(run, machine_statistics(machine), error);
    json_object_set_new(row, "output",
                        json_pack("{s:I, s:s, s:o}", "bytes", (json_int_t)printed.bytes, "sha256",
                                  g_checksum_get_string(digest), "last_line", text_json(last_line->str)));
    return row;
}

json_t *row_of_run(const Run *run) {
    g_autoptr(GError) error = NULL;
    PjsimProgram program = {(const char *const *)run->program->paths, (const char *const *)run->program->arguments};
    g_autoptr(PjsimConfig) config = pjsim_config_copy(run->config);
    g_autoptr(SharedInput) no_input = shared_input_of(NULL);
    g_autoptr(PjsimMachine) machine =
        rehearse_program(config, &program, no_input, &error) ? pjsim_load(config, &program, &error) : NULL;
    if (machine) {
        return row_of_machine(run, machine);
    }
    /* Ctrl-C ends the compiler too, which says nothing about the program. */
    return was_interrupted() ? NULL : row_of_failure(run, ENDING_REFUSED, PJSIM_EXIT_REFUSED, error->message);
}

char *row_json(const json_t *row) {
    char *text = json_dumps(row, JSON_COMPACT | JSON_REAL_PRECISION(STATISTICS_DIGITS));
    char *line = g_strdup(text);
    free(text);
    return line;
}
