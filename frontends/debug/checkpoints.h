/* Saved states of a machine, close together near the present and sparse far from it. */
#ifndef FRONTENDS_DEBUG_CHECKPOINTS_H
#define FRONTENDS_DEBUG_CHECKPOINTS_H

#include "sim/machine/machine.h"

/* A point in a run: how many instructions and trap entries have completed. */
typedef uint64_t Moment;

/* In instructions. Replaying this many must take well under a second. */
enum { CHECKPOINT_INTERVAL = 1 << 20 };

typedef struct {
    Moment moment;
    uint64_t cycle;
    BoardSnapshot *board;
    WatcherState *watcher;
} Checkpoint;

/* An array of Checkpoint, oldest first. The first and the last are never dropped. */
typedef GArray Checkpoints;

Checkpoints *checkpoints_new(void);
/* False if the host has no memory for it. Pointers into the array are void afterwards. */
bool checkpoints_add(Checkpoints *checkpoints, const PjsimMachine *machine);
void checkpoint_restore(const Checkpoint *checkpoint, PjsimMachine *machine);

/* The latest that is strictly earlier; the first if none is. */
const Checkpoint *checkpoint_before(const Checkpoints *checkpoints, Moment moment);
const Checkpoint *checkpoint_before_cycle(const Checkpoints *checkpoints, uint64_t cycle);
const Checkpoint *checkpoint_last(const Checkpoints *checkpoints);

static inline Moment moment_of(const Cpu *cpu) { return cpu_counters(cpu)->instructions; }

#endif
