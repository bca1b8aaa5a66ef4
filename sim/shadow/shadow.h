/* The host's own copy of the object graph. It knows no collector, and looks at no colour and no root set. */
#ifndef SIM_SHADOW_SHADOW_H
#define SIM_SHADOW_SHADOW_H

#include "sim/guest/stack.h"
#include "sim/observe/watcher.h"

typedef enum {
    HELD_BY_OBJECT,
    HELD_AS_REFERENT, /* `source` is as for HELD_BY_OBJECT */
    HELD_BY_STACK,
    HELD_BY_IMAGE,
    HELD_BY_FIRMWARE,
    HELD_FOR_FINALIZER,
    HELD_PERHAPS
} Holding;

/* One step of a trace. */
typedef struct {
    Ref reference;
    ObjectIndex index; /* never an old copy; 0 if the reference leads to no object */
    Holding holding;
    uint32_t source; /* HELD_BY_OBJECT: the holder's place among the reached; HELD_BY_STACK: the frame's pc */
    uint32_t site;   /* HELD_BY_OBJECT: the pc of the last store to the slot, or 0 */
} Reached;

/* A word of a frame that looks like a reference, though the stack map does not say that it is one. */
typedef struct {
    GuestFrame frame;
    uint32_t slot;
    Ref reference;
} UnmappedSlot;

typedef enum {
    LOSS_REACHABLE,      /* the object is dying */
    LOSS_STALE,          /* the copy that it left behind is dying, and the reference still leads there */
    LOSS_NO_OBJECT,      /* the reference leads to memory that is free, or to the middle of an object */
    LOSS_UNSEEN_STORE,   /* the slot does not hold what the last assignment put there */
    LOSS_OTHER_REFERENT, /* a Reference leads to an object that it was not made for */
    LOSS_HEADER,         /* the object's header names another class than it did */
    LOSS_DEAD_OPERAND,   /* an assignment's holder or value is no object */
} LossKind;

/* Where memory and the shadow disagree. */
typedef struct {
    LossKind kind;
    DeathCause cause;
    Reached at;
    const GArray *reached;    /* Reached, through which `at` was found; NULL if `store` showed the loss */
    const StoreRecord *store; /* otherwise NULL */
} Loss;

/* Either callback may be NULL. */
typedef struct {
    void *context;
    void (*loss)(void *context, const Loss *loss); /* only the first; the shadow then stops following the run */
    void (*traced)(void *context, const GArray *unmapped_slots);
    bool traces_in_full; /* and never only the youngest objects */
} ShadowJudge;

typedef struct Shadow Shadow;

/* Call before the run starts. NULL if the core has no room for the watches. */
Shadow *shadow_new(const Guest *guest, Watcher *watcher);
void shadow_free(Shadow *shadow);
void shadow_set_judge(Shadow *shadow, const ShadowJudge *judge);

const Identities *shadow_identities(const Shadow *shadow);
uint64_t shadow_objects_traced(const Shadow *shadow);

/* These need the running thread to be in the firmware, by a trap or a native method, as it is at a collector's probes.
 * They give all that is reachable, as Reached, nearest to a root first. What only a java.lang.ref.Reference leads
 * to comes last, from the first HELD_AS_REFERENT on. The array lasts until the next trace. */
const GArray *shadow_trace(Shadow *shadow);
/* Whether the last trace found the object, or old copy, that a reference leads to, or else did not look for it. */
bool shadow_may_be_reachable(const Shadow *shadow, Ref reference);

/* For the end of a run, when the running thread may be anywhere: compares what the rest can reach with memory. */
void shadow_trace_last(Shadow *shadow);

/* Gives only what the threads hold directly, in so many frames of each. `running` is where the current one is. */
const GArray *shadow_trace_stacks(Shadow *shadow, GuestFrame running, uint32_t most_frames);

#endif
