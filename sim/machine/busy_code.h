/* --align-with: a rehearsal finds the code that the program spends its time in. */
#ifndef SIM_MACHINE_BUSY_CODE_H
#define SIM_MACHINE_BUSY_CODE_H

#include "sim/machine/rehearsal.h"

/* Sets config->profile, from a run under the first of the barriers. The heap must be settled. */
bool take_profile(PjsimConfig *config, const PjsimProgram *program, const Rehearser *rehearser, GError **error);

#endif
