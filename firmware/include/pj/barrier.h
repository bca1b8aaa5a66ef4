/*
 * What a write-barrier handler sees and can do. A file given to --firmware includes this and defines any of the four
 * handlers; the rest keep the collector's, such as firmware/collectors/incremental/handlers.c.
 *
 * Everything here is inlined into the trap's entry code, so a handler pays only for what it uses.
 */
#ifndef PJ_BARRIER_H
#define PJ_BARRIER_H

#include <pj/attributes.h>
#include <stdbool.h>
#include <stdint.h>

#define PJ_BARRIER_PART(account) __attribute__((always_inline)) PJ_ACCOUNT("barrier." account)

/* The store `holder.field = value`, which has not happened yet. */
typedef struct {
    uint32_t holder; /* X in the papers. A static is the field of a small immortal object. */
    uint32_t value;  /* Y. May be null. Greying repairs its tag, and the store uses the repaired one. */
    uint32_t *slot;  /* the field, which still has its old value */
} Assignment;

typedef enum {
    THROW_ILLEGAL_ASSIGNMENT, /* leaves the field as it was */
    FINISH_STORE,             /* makes the store and steps over the instruction */
} Verdict;

/* `critical` is whether a NoHeapRealtimeThread is running. gc_notify also serves the software barrier and clone. */
PJ_BARRIER_PART("cause") Verdict gc_notify(Assignment *store, bool critical);
PJ_BARRIER_PART("cause") Verdict gc_notify_0(Assignment *store, bool critical);   /* reference-based */
PJ_BARRIER_PART("cause") Verdict gc_notify_1(Assignment *store, bool critical);   /* page-based */
PJ_BARRIER_PART("cause") Verdict gc_notify_1_0(Assignment *store, bool critical); /* both */

/* Where an object is, from the car bits of its reference. Null is in neither. */
PJ_BARRIER_PART("cause") bool isHeap(uint32_t reference);
PJ_BARRIER_PART("cause") bool isScoped(uint32_t reference);
/* Whether a holder, which is never null, lies outside the heap. */
PJ_BARRIER_PART("cause") bool isRed(uint32_t holder);

/* Whether the value that the reference-based barrier took for white is null. Free where tags rule that out. */
PJ_BARRIER_PART("cause") bool isNullThatTraps(uint32_t value);

/* For a holder and value in the heap: whether the store may put a white object behind a black one. */
PJ_BARRIER_PART("cause") bool isBlackToWhite(const Assignment *store);

/* For a holder and value in scopes: whether the value's scope is the holder's or encloses it. */
PJ_BARRIER_PART("region") bool nestedRegions(const Assignment *store);

/* For a red holder and a value in the heap: adds the holder to the root set, and greys the value if need be. */
PJ_BARRIER_PART("roots") void updateRootSet(Assignment *store);

/* For a value in the heap, while the collector is marking: greys it if it is white. A collector that keeps a snapshot
 * greys the value that the slot still has instead. */
PJ_BARRIER_PART("grey") void greyObject(Assignment *store);

/* Shows up a handler whose name is misspelt, which would otherwise be ignored. Make helpers static. */
#pragma clang diagnostic warning "-Wmissing-prototypes"

#endif
