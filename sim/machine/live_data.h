/* --heap 3x: a rehearsal finds the most data that the program keeps alive. */
#ifndef SIM_MACHINE_LIVE_DATA_H
#define SIM_MACHINE_LIVE_DATA_H

#include "sim/load/program.h"
#include "sim/machine/rehearsal.h"

/* Turns the multiple into a size. */
bool settle_heap(PjsimConfig *config, ProgramKind kind, const PjsimProgram *program, const Rehearser *rehearser,
                 GError **error);
/* Gives `config` the heap that was settled for `settled`. */
void adopt_heap(PjsimConfig *config, const PjsimConfig *settled);

/* Rounds up. */
uint64_t whole_pages(uint64_t bytes);
/* The most that --heap may be beside the other options. */
uint64_t largest_heap(const PjsimConfig *config);

#endif
