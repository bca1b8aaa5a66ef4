/* The debugger's commands. */
#ifndef FRONTENDS_DEBUG_COMMANDS_H
#define FRONTENDS_DEBUG_COMMANDS_H

#include "frontends/debug/session.h"

/* `text` is what follows the command's name, trimmed. */
typedef bool Action(Debugger *debugger, const char *text, GError **error);
/* The same for a command that has a reverse- form. */
typedef bool Move(Debugger *debugger, const char *text, bool backwards, GError **error);

typedef enum {
    TOPIC_MOVING,
    TOPIC_STOPPING,
    TOPIC_PROGRAM,
    TOPIC_COLLECTOR,
    TOPIC_CORE,
    TOPIC_OTHER,
    TOPIC_COUNT
} Topic;

typedef struct {
    Topic topic;
    const char *name;
    const char *operands; /* NULL if it takes none */
    const char *summary;
    Action *action; /* one of these two */
    Move *move;
    const char *aliases; /* separated by spaces; may be NULL, as may the next two */
    const char *reverse_alias;
    const char *details;
    bool is_info; /* it is typed after "info", though that may be left out */
} DebugCommand;

/* Ends with a NULL name. */
extern const DebugCommand debug_commands[];

/* Finds the command that *text starts with, by name, alias or a unique start, and moves *text on to its operands. */
const DebugCommand *take_command(const char **text, bool *backwards, GError **error);

/* moves.c */
Move move_continue, move_step, move_next, move_finish, move_stepi, move_nexti, move_assignment, move_cycle, move_until;
Action do_run, do_start, do_goto, do_undo;
/* set_breakpoints.c */
Action do_break, do_tbreak, do_watch, do_catch, do_condition, do_delete, do_disable, do_enable, info_breakpoints;
/* show_code.c */
Action do_backtrace, do_frame, do_up, do_down, do_list, do_disassemble;
/* show_data.c */
Action do_print, do_examine, do_display, do_undisplay, info_locals;
/* show_assignment.c */
Action do_explain;
/* show_memory.c */
Action info_collector, info_grey, info_roots, info_scopes, info_threads;
/* show_core.c and show_pipeline.c */
Action info_registers, info_stack_cache, info_cycles, do_pipeline;
/* help.c and interpreter.c */
Action do_help, do_source, do_echo, do_quit;

#endif
