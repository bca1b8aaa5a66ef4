/* Scope stacks, and when a scope opens and is freed, under each scope model. */
#ifndef FIRMWARE_MEMORY_SCOPES_H
#define FIRMWARE_MEMORY_SCOPES_H

#include "firmware/memory/region.h"

/* pjsim.internal.Scopes has the same lists. */
typedef enum { AREA_HEAP, AREA_IMMORTAL, AREA_IMMORTAL_PHYSICAL, AREA_SCOPE } AreaKind;
typedef enum { SCOPE_OK, SCOPE_CYCLE, SCOPE_INACCESSIBLE, SCOPE_TOO_DEEP } ScopeOutcome;

PJ_INLINE bool region_is_scope(const Region *region) { return region && region->car != IMMORTAL_CAR; }
PJ_INLINE bool parents_are_fixed(void) { return config_scopes == SCOPES_DISPLAY || config_scopes == SCOPES_NAMES; }

/* The region of a MemoryArea: 0 for the heap, and for a scope that is not in use. */
Region *area_region(Ref area);

/* Makes a region current, with `outer` as the stack that is visible from it. */
void scopes_push(Thread *thread, Region *region, ScopeEntry *outer);

ScopeOutcome scopes_enter(Thread *thread, Ref area);
/* Makes an area current without entering it, hiding all that is inside it. */
ScopeOutcome scopes_execute_in(Thread *thread, Region *region);
void scopes_leave(Thread *thread);

/* Whether the thread may refer to the scope's objects. */
bool scopes_can_reach(const Thread *thread, const Region *scope);

/* Whether the thread still keeps the scope in use after it leaves its current area. */
bool scopes_held_below(const Thread *thread, const Region *scope);

/* Gives a new thread its starter's stack, from the area that holds the new thread's object outwards. */
void scopes_inherit(Thread *thread, const Thread *starter);

/* An object with a finalizer still to run that scopes_leave would free, or 0. */
Ref scopes_next_to_finalize(Thread *thread);

#endif
