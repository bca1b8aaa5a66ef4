/* Watches the core on behalf of every listener, and tells them of whole assignments, probes and events. */
#ifndef SIM_OBSERVE_WATCHER_H
#define SIM_OBSERVE_WATCHER_H

#include "sim/guest/guest.h"
#include "sim/observe/probes.h"
#include "sim/options/config.h"

/* An assignment whose barrier has finished. */
typedef struct {
    StoreRecord record;    /* `site` is set, and `cost` is whole, only if some listener wants every assignment */
    uint32_t handler_cost; /* from the trap or the slow path's call; 0 if there was neither */
    Ref old_value;         /* what the slot held */
    bool may_refuse;       /* the rules leave the choice to the firmware */
    bool reached_slot;     /* the slot holds the value */
    bool changed_slot;
    bool cut_short; /* the run ended, perhaps before the handler did */
} Assignment;

/* Any callback may be NULL. */
typedef struct {
    void *context;
    bool wants_every_assignment; /* and not only those that were diverted; this costs host time */
    /* With wants_every_assignment: before its trap or slow path. `done` and `cost` are yet to come. */
    void (*assignment_begins)(void *context, const StoreRecord *record);
    void (*assignment)(void *context, const Assignment *assignment);
    void (*probe)(void *context, const Probe *probe);
    void (*event)(void *context, const EventRecord *event);
} Listener;

typedef struct Watcher Watcher;

/* NULL if the core has no room for another observer. */
Watcher *watcher_new(Cpu *cpu, Guest *guest, const PjsimConfig *config);
void watcher_free(Watcher *watcher);
void watcher_listen(Watcher *watcher, const Listener *listener);
void watcher_forget(Watcher *watcher, const void *context);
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
