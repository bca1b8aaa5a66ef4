/* The remembered set: where a minor collection looks for references to young objects, besides the roots. The defaults
 * keep a list of slots (slots.c). A barrier that remembers in another way replaces them. */
#ifndef FIRMWARE_COLLECTORS_NURSERY_REMEMBERED_H
#define FIRMWARE_COLLECTORS_NURSERY_REMEMBERED_H

#include <pj/hooks.h>

#include "firmware/collectors/nursery/young.h"

/* Work in a collection that exists only because of how the barrier remembers. */
#define FOR_BARRIER PJ_ACCOUNT("collector.for_barrier")

void remembered_boot(void);

/* From a handler, for a store that old_needs_slot has asked for. */
PJ_BARRIER_PART("roots") void remember_store(Ref holder, Ref *slot);
/* From a minor collection, for a slot that is still young. */
PJ_INLINE_HOOK void remember_again(Ref holder, Ref *slot);
/* For a copy of plain words into a holder that is not young, before it is made. */
PJ_BARRIER_PART("roots") void remember_copy(const Copy *copy);

/* Hands what is remembered to minor_visit_old_slot or minor_visit_old_object, and forgets it. */
void remembered_visit(void);
/* False if every object outside the heap must be taken for a root instead. */
PJ_INLINE_HOOK bool remembered_covers_outside(void);

/* An old page has no object any more; an old object lies here; what an old object's header starts with. */
PJ_INLINE_HOOK void remembered_clear_page(word page);
PJ_INLINE_HOOK void remembered_add_object(Ref object);
PJ_INLINE_HOOK word remembered_header_bits(void);

/* Marks a slot while a list is rid of its repeats. No reference has this bit. */
enum { SLOT_SEEN_BIT = 2 };

#endif
