/* Watches the core on behalf of every listener, and tells them of whole assignments, probes and events. */
#ifndef SIM_OBSERVE_WATCHER_H
#define SIM_OBSERVE_WATCHER_H

#include "sim/observe/identities.h"
#include "sim/options/config.h"

typedef struct Watcher Watcher;

/* NULL if the core has no room for another observer. */
Watcher *watcher_new(Cpu *cpu, Guest *guest, const PjsimConfig *config);
void watcher_free(Watcher *watcher);
void watcher_listen(Watcher *watcher, const Listener *listener);
void watcher_forget(Watcher *watcher, const void *context);
/* Call these before the run starts. The first gives the identities, which the watcher owns and keeps up to date. Each
 * fails only if the core has no room. */
Identities *watcher_follow_objects(Watcher *watcher);
bool watcher_follow_stack_aliases(Watcher *watcher);
/* Reports the last assignment of a run. */
void watcher_finish(Watcher *watcher, bool program_ended);

bool watcher_has_probe(const Watcher *watcher, ProbeKind kind);
/* The words that the barrier unit has written to memory. */
uint64_t watcher_unit_writes(const Watcher *watcher);
/* Every reference store, refused ones and those into arrays and clones included. */
uint64_t watcher_assignments(const Watcher *watcher);
/* The latest assignment that was diverted or wanted, as far as it is known. */
const StoreRecord *watcher_open_store(const Watcher *watcher);

/* For going over part of a run again. Until this is called with NULL, `only` hears in place of the listeners. */
void watcher_divert(Watcher *watcher, const Listener *only);
/* What goes with a snapshot of the board. No listener may be added once one is saved. */
typedef struct WatcherState WatcherState;
WatcherState *watcher_save(const Watcher *watcher);
void watcher_restore(Watcher *watcher, const WatcherState *state);
void watcher_state_free(WatcherState *state);

#endif
