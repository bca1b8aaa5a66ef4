/* Single steps through source lines, calls and assignments, either way. Each returns what run_to does. */
#ifndef FRONTENDS_DEBUG_STEPPING_H
#define FRONTENDS_DEBUG_STEPPING_H

#include "frontends/debug/breakpoints.h"

typedef unsigned Stepper(Debugger *debugger, bool backwards);

/* step_into enters the user's code and the barrier handlers that work for it; from anywhere else, any code.
 * step_over and step_out go by the selected frame. */
Stepper step_into, step_over, step_out;
Stepper step_instruction, step_over_instruction;
Stepper step_to_own_assignment, step_to_any_assignment, step_to_breakpoint;

#endif
