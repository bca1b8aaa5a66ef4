/* Checks the stack maps, which the collector and the shadow both rely on.
 *
 * A word of a frame that names an object and is not in the map is a doubt: most are integers, or variables that are
 * out of scope. Its method is then watched until the word is gone, or is used as a reference. */
#ifndef SIM_CHECK_STACK_MAPS_H
#define SIM_CHECK_STACK_MAPS_H

#include "sim/shadow/shadow.h"

typedef struct Doubts Doubts;

/* Unless `doubts_all`, an object that is reachable in some other way raises none. */
Doubts *doubts_new(Cpu *cpu, const Guest *guest, const Shadow *shadow, bool doubts_all);
void doubts_free(Doubts *doubts);

/* After a trace; `slots` are its UnmappedSlots. */
void doubts_raise(Doubts *doubts, const GArray *slots);
/* Before a watched instruction. Returns a miss in words, which the caller frees, or NULL. */
char *doubts_follow(Doubts *doubts, uint32_t pc);

#endif
