/* Single steps through source lines, calls and assignments, either way. Each returns what run_to does. */
#ifndef FRONTENDS_DEBUG_STEPPING_H
#define FRONTENDS_DEBUG_STEPPING_H

#include "frontends/debug/breakpoints.h"

typedef unsigned Step(Debugger *debugger, bool backwards);

/* step_into enters the user's code and the barrier handlers that work for it; from anywhere else, any code.
 * step_over and step_out go by the selected frame. */
Step step_into, step_over, step_out;
Step step_instruction, step_over_instruction;
Step step_to_own_assignment, step_to_any_assignment, step_to_breakpoint;

#endif
