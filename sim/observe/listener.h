/* What the watcher tells, and to whom. */
#ifndef SIM_OBSERVE_LISTENER_H
#define SIM_OBSERVE_LISTENER_H

#include "sim/observe/probes.h"

/* An assignment whose barrier has finished. */
typedef struct {
    StoreRecord record;    /* `site` is set, and `cost` is whole, only if some listener wants every assignment */
    uint32_t handler_cost; /* from the trap or the slow path's call; 0 if there was neither */
    uint8_t old_colour;    /* of the old value, during marking */
    bool may_refuse;       /* the rules leave the choice to the firmware */
    bool reached_slot;     /* the slot holds the value */
    bool changed_slot;
    bool cut_short; /* the run ended, perhaps before the handler did */
} WatchedStore;

/* A place in the table of sim/observe/identities.h. It is used again once its object has died; 0 is no object. */
typedef uint32_t ObjectIndex;

typedef enum {
    OBJECT_COMING, /* the firmware is about to make one; `index` is 0 */
    OBJECT_NEW,    /* its header is about to be written; or it was found in memory */
    OBJECT_SIZED,  /* an array has its length by now */
    OBJECT_MOVED,  /* `old_copy` stands for what it has left behind, until that dies in turn */
    OBJECT_DYING,  /* its memory is about to be freed, or written over */
} ObjectChange;

typedef enum { DEATH_FREED, DEATH_OVERWRITTEN, DEATH_WITH_SCOPE, DEATH_WITH_INFERRED_REGION } DeathCause;

typedef struct {
    ObjectChange change;
    ObjectIndex index, old_copy;
    DeathCause cause;
} ObjectEvent;

/* Any callback may be NULL. */
typedef struct {
    void *context;
    bool wants_every_assignment; /* and not only those that were diverted; this costs host time */
    /* With wants_every_assignment: before its trap or slow path. `done` and `cost` are yet to come. */
    void (*assignment_begins)(void *context, const StoreRecord *record);
    void (*assignment)(void *context, const WatchedStore *assignment);
    void (*probe)(void *context, const Probe *probe);
    void (*event)(void *context, const EventRecord *event);
    /* After watcher_follow_objects. */
    void (*object)(void *context, const ObjectEvent *event);
    /* Before each instruction that anyone has named to cpu_watch, other than a probe's. */
    void (*instruction)(void *context, uint32_t pc);
    /* As in CpuObserver, after watcher_follow_stack_aliases. */
    void (*stack_alias)(void *context, uint32_t pc, uint32_t address, bool is_store);
} Listener;

typedef struct {
    GArray *listeners;
    bool wants_every_assignment;
    const Listener *only; /* hears in place of the listeners, unless NULL */
} Audience;

#define FOR_EACH_LISTENER(listener, audience)                                                                          \
    for (const Listener *listener = (audience)->only ? (audience)->only : (Listener *)(audience)->listeners->data,     \
                        *end_ = listener + ((audience)->only ? 1 : (audience)->listeners->len);                        \
         listener < end_; listener++)

static inline bool audience_wants_every_assignment(const Audience *audience) {
    return audience->only ? audience->only->wants_every_assignment : audience->wants_every_assignment;
}

#endif
