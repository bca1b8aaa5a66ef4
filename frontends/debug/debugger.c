/* Sets a debugger up, and keeps the program's streams in step with its place in the run. */
#include <string.h>

#include "frontends/debug/breakpoints.h"
#include "frontends/debug/code_map.h"
#include "frontends/debug/commands.h"

enum { MOST_FRAMES = 1 << 16 };

/* The first pass runs ahead of the user, so its output waits until they pass it. */
typedef struct {
    Moment moment : 55;
    bool is_error : 1;
    unsigned byte : 8;
} Written;

static void keep_output(void *context, bool is_error_stream, unsigned char byte) {
    Debugger *debugger = context;
    g_array_append_val(debugger->output, ((Written){moment_of(debugger->cpu), is_error_stream, byte}));
}

static int give_input(void *context) {
    Debugger *debugger = context;
    size_t size = 0;
    const uint8_t *bytes = debugger->host.program_input ? g_bytes_get_data(debugger->host.program_input, &size) : NULL;
    return debugger->input_read < size ? bytes[debugger->input_read++] : -1;
}

static int count_input(void *context) {
    const Debugger *debugger = context;
    size_t size = debugger->host.program_input ? g_bytes_get_size(debugger->host.program_input) : 0;
    return debugger->input_read < size ? (int)MIN(size - debugger->input_read, INT_MAX) : -1;
}

static void show_output(Debugger *debugger, Moment until) {
    for (; debugger->output_shown < debugger->output->len; debugger->output_shown++) {
        const Written *written = &g_array_index(debugger->output, Written, debugger->output_shown);
        if (written->moment >= until) {
            break;
        }
        if (written->is_error) {
            fflush(debugger->host.out);
        } else {
            debugger->is_mid_line = written->byte != '\n';
        }
        fputc(written->byte, written->is_error ? debugger->host.program_errors : debugger->host.out);
    }
    fflush(debugger->host.out);
}

bool is_interrupted(const Debugger *debugger) {
    return (debugger->host.is_interrupted && debugger->host.is_interrupted()) || ferror(debugger->host.out);
}

static bool on_progress(void *context, Moment passed) {
    show_output(context, passed);
    return !is_interrupted(context);
}

void say(Debugger *debugger, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *raw = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *text = g_utf8_make_valid(raw, -1);
    fputs(debugger->is_mid_line ? "\n" : "", debugger->host.out);
    debugger->is_mid_line = false;
    for (const char *at = text; *at; at = g_utf8_next_char(at)) {
        if (g_unichar_iscntrl(g_utf8_get_char(at)) && *at != '\n' && *at != '\t') {
            fputc('?', debugger->host.out);
        } else {
            fwrite(at, 1, g_utf8_next_char(at) - at, debugger->host.out);
        }
    }
}

void arrive(Debugger *debugger, uint64_t cycle) {
    Moment now = timeline_now(debugger->timeline);
    debugger->position = (Position){now, cycle};
    while (debugger->output_shown &&
           g_array_index(debugger->output, Written, debugger->output_shown - 1).moment >= now) {
        debugger->output_shown--;
    }
    show_output(debugger, now);
    g_clear_pointer(&debugger->frames, g_array_unref);
    debugger->frames = frames_walk(debugger->guest, MOST_FRAMES);
    const SourcePlace *visible = visible_place(frame_numbered(debugger, 0)->place);
    for (debugger->selected = 0; selected_frame(debugger)->place != visible;) {
        debugger->selected++;
    }
    debugger->listed = (CodePlace){0};
}

void come_back(Debugger *debugger) { timeline_go(debugger->timeline, debugger->position.moment); }

Debugger *debugger_new(PjsimMachine *machine, const DebuggerHost *host, GError **error) {
    if (machine->unit.has_hidden_state) {
        unit_socket_keep_tape(machine->unit.socket);
    }
    g_autoptr(Debugger) debugger = g_new(Debugger, 1);
    *debugger = (Debugger){
        .machine = machine,
        .cpu = machine->cpu,
        .guest = &machine->guest,
        .image = machine->image,
        .host = *host,
        .names = names_new(&machine->guest),
        .identities = guest_runs_java(&machine->guest) ? watcher_follow_objects(machine->watcher) : NULL,
        .sources = sources_new((const char *const *)machine->paths, machine->config),
        .trail = g_array_new(false, false, sizeof(Position)),
        .output = g_array_new(false, false, sizeof(Written)),
        .breakpoints = g_ptr_array_new_with_free_func(breakpoint_free),
        .history = g_array_new(false, false, sizeof(KeptValue)),
        .displays = g_ptr_array_new_with_free_func(g_free),
    };
    pjsim_set_console(machine, &(PjsimConsole){debugger, keep_output, give_input});
    pjsim_set_input_available(machine, count_input, debugger);
    debugger->timeline = timeline_new(machine, on_progress, debugger);
    if (!debugger->timeline) {
        refuse(error, "the host has no memory for a snapshot of the machine");
        return NULL;
    }
    arrive(debugger, 0);
    return g_steal_pointer(&debugger);
}

void debugger_free(Debugger *debugger) {
    if (!debugger) {
        return;
    }
    timeline_free(debugger->timeline);
    pjsim_set_console(debugger->machine, &(PjsimConsole){0});
    pjsim_set_input_available(debugger->machine, NULL, NULL);
    names_free(debugger->names);
    sources_free(debugger->sources);
    g_clear_pointer(&debugger->frames, g_array_unref);
    g_array_unref(debugger->trail);
    g_array_unref(debugger->output);
    g_array_unref(debugger->history);
    g_ptr_array_unref(debugger->breakpoints);
    g_ptr_array_unref(debugger->displays);
    g_free(debugger->repeated);
    g_free(debugger);
}

void debugger_set_echo(Debugger *debugger, bool echoes) { debugger->echoes = echoes; }

bool debugger_has_quit(const Debugger *debugger) { return debugger->has_quit; }

bool require_java(const Debugger *debugger, GError **error) {
    return guest_runs_java(debugger->guest) || refuse(error, "this needs a Java program");
}

bool parse_count(const char *text, uint64_t usual, uint64_t *count, GError **error) {
    *count = usual;
    return !*text || (parse_number(text, count, NULL) && *count > 0) ||
           refuse(error, "'%s' is not a count of 1 or more", text);
}

bool take_word(const char **text, const char *word) {
    size_t length = strlen(word);
    if (strncmp(*text, word, length) != 0 || ((*text)[length] && !g_ascii_isspace((*text)[length]))) {
        return false;
    }
    for (*text += length; g_ascii_isspace(**text);) {
        ++*text;
    }
    return true;
}
