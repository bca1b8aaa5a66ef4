/* --heap 3x: a first run, the rehearsal, finds the most data that the program keeps alive. */
#ifndef SIM_MACHINE_LIVE_DATA_H
#define SIM_MACHINE_LIVE_DATA_H

#include "sim/options/config.h"

/* Runs a machine until it ends, or until the user gives up. */
typedef struct {
    void (*run)(PjsimMachine *machine, void *context);
    void *context;
} Rehearser;

/* Turns a multiple into a size, and otherwise does nothing. Without a rehearser the program gets no input. */
bool settle_heap(PjsimConfig *config, const PjsimProgram *program, const Rehearser *rehearser, GError **error);
/* Gives `config` the heap that was settled for `settled`. */
void adopt_heap(PjsimConfig *config, const PjsimConfig *settled);

/* Rounds up. */
uint64_t whole_pages(uint64_t bytes);
/* The most that --heap may be beside the other options. */
uint64_t largest_heap(const PjsimConfig *config);

#endif
