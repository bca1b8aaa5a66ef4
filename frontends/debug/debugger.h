/* A debugger for one machine: give it lines of commands, and it prints what they show. See docs/debugger.md. */
#ifndef FRONTENDS_DEBUG_DEBUGGER_H
#define FRONTENDS_DEBUG_DEBUGGER_H

#include <stdio.h>

#include "sim/machine/machine.h"

#define DEBUGGER_PROMPT "(pjsim) "

typedef struct Debugger Debugger;

typedef struct {
    FILE *out, *program_errors;   /* the program's standard output goes to `out` too */
    GBytes *program_input;        /* may be NULL */
    bool (*is_interrupted)(void); /* asked during long commands; may be NULL */
} DebuggerHost;

/* `machine` has not yet run. It outlives the debugger, which leaves it at the furthest point simulated. */
Debugger *debugger_new(PjsimMachine *machine, const DebuggerHost *host, GError **error);
void debugger_free(Debugger *debugger);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Debugger, debugger_free)

/* Runs the commands of one line, which semicolons separate, up to the first that fails. */
bool debugger_run_line(Debugger *debugger, const char *line, GError **error);
/* The same for a file; an error names its line. */
bool debugger_run_file(Debugger *debugger, const char *path, GError **error);
bool debugger_run_stream(Debugger *debugger, FILE *in, const char *path, GError **error);
/* What an empty line does at a prompt: the last command again, if it is one that moves on. */
bool debugger_repeat(Debugger *debugger, GError **error);
/* Whether each command is first shown as if typed at the prompt. */
void debugger_set_echo(Debugger *debugger, bool echoes);
bool debugger_has_quit(const Debugger *debugger);

/* The words that could follow `before` and start with `word`. */
GStrv debugger_complete(Debugger *debugger, const char *before, const char *word);

#endif
