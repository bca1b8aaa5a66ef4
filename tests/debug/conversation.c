#include "tests/debug/conversation.h"

#include <string.h>

PjsimMachine *load_machine(const char *program, const char *options, const char *argument) {
    g_autoptr(PjsimConfig) config = pjsim_config_new();
    g_autoptr(GError) error = NULL;
    g_auto(GStrv) words = g_strsplit_set(options, " =", -1);
    for (char **word = words; *word; word += 2) {
        pjsim_config_set(config, word[0], word[1], &error);
        g_assert_no_error(error);
    }
    const char *paths[] = {strchr(program, '.') ? source_file(program) : program, NULL};
    PjsimMachine *machine = pjsim_load(config, &(PjsimProgram){paths, (const char *[]){argument, NULL}}, &error);
    g_assert_no_error(error);
    return machine;
}

Conversation *conversation_new(const char *program, const char *options, const char *argument) {
    Conversation *talk = g_new0(Conversation, 1);
    talk->program = program;
    talk->machine = load_machine(program, options, argument);
    talk->out = open_memstream(&talk->text, &talk->length);
    talk->debugger = debugger_new(talk->machine, &(DebuggerHost){.out = talk->out, .program_errors = talk->out}, NULL);
    type_in(talk, "start");
    return talk;
}

void conversation_free(Conversation *talk) {
    debugger_free(talk->debugger);
    pjsim_free(talk->machine);
    fclose(talk->out);
    free(talk->text);
    g_free(talk);
}

const char *type_in(Conversation *talk, const char *format, ...) {
    va_list values;
    va_start(values, format);
    g_autofree char *line = g_strdup_vprintf(format, values);
    va_end(values);
    rewind(talk->out);
    g_autoptr(GError) error = NULL;
    if (!debugger_run_line(talk->debugger, line, &error)) {
        fprintf(talk->out, "error: %s", error->message);
    }
    fputc(0, talk->out);
    fflush(talk->out);
    return talk->text;
}

unsigned marked_line(const Conversation *talk, const char *mark) {
    g_autofree char *text = NULL;
    g_assert_true(g_file_get_contents(source_file(talk->program), &text, NULL, NULL));
    g_autofree char *comment = g_strdup_printf(g_str_has_suffix(talk->program, ".c") ? "/* %s */" : "// %s\n", mark);
    const char *found = strstr(text, comment);
    g_assert_nonnull(found);
    unsigned line = 1;
    for (const char *at = text; at < found; at++) {
        line += *at == '\n';
    }
    return line;
}
