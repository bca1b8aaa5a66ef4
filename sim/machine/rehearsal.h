/* A rehearsal is a run before the one that counts, which learns what --heap 3x or --align-with needs to know. */
#ifndef SIM_MACHINE_REHEARSAL_H
#define SIM_MACHINE_REHEARSAL_H

#include "sim/options/config.h"

/* Runs a machine until it ends, or until the user gives up. Where there is none, the program gets no input. */
typedef struct {
    void (*run)(PjsimMachine *machine, void *context);
    void *context;
} Rehearser;

/* Makes the rehearsals that the options call for, if any, and keeps the results in `config`. */
bool settle_by_rehearsal(PjsimConfig *config, const PjsimProgram *program, const Rehearser *rehearser, GError **error);

/* Fails if the program asks for input that there is no rehearser to give. */
bool rehearse(PjsimMachine *machine, const Rehearser *rehearser, GError **error);
/* Copies an option if it was given. */
void copy_option(PjsimConfig *to, const PjsimConfig *from, const char *name);

#endif
