/* The debugger's prompt: line editing, history and completion by libedit. */
#ifndef FRONTENDS_CLI_PROMPT_H
#define FRONTENDS_CLI_PROMPT_H

#include "frontends/debug/debugger.h"

/* From here on Ctrl-C only stops the command in progress. */
void prompt_catch_interrupts(void);
bool prompt_is_interrupted(void);

/* Reads and runs commands from the terminal until the user quits. */
void prompt_run(Debugger *debugger);

#endif
