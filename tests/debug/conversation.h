/* Talks to a debugger in this process. */
#ifndef TESTS_DEBUG_CONVERSATION_H
#define TESTS_DEBUG_CONVERSATION_H

#include "frontends/debug/session.h"
#include "tests/support/command.h"
#include "tests/support/test.h"

typedef struct {
    PjsimMachine *machine;
    Debugger *debugger;
    const char *program;
    FILE *out;
    char *text;
    size_t length;
} Conversation;

/* `program` is a workload, or a file of the source tree. `options` are such as "barrier=split check=yes". */
PjsimMachine *load_machine(const char *program, const char *options, const char *argument);

/* Starts at main. */
Conversation *conversation_new(const char *program, const char *options, const char *argument);
void conversation_free(Conversation *talk);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Conversation, conversation_free)

/* What the commands print, followed by "error: " and its message if one fails. It lasts until the next call. */
const char *type_in(Conversation *talk, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* The number of the program's line whose comment is this word. */
unsigned marked_line(const Conversation *talk, const char *mark);
#define EXPECT_LINE(talk, mark) EXPECT_EQ(selected_frame((talk)->debugger)->place->line, marked_line(talk, mark))

#endif
