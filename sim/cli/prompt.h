/* The debugger's prompt: line editing, history and completion by libedit. */
#ifndef SIM_CLI_PROMPT_H
#define SIM_CLI_PROMPT_H

#include "sim/debug/debugger.h"

/* From here on Ctrl-C only stops the command in progress. */
void prompt_catch_interrupts(void);
bool prompt_is_interrupted(void);

/* Reads and runs commands from the terminal until the user quits. */
void prompt_run(Debugger *debugger);

#endif
