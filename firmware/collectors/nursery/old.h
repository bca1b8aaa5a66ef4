/* What the nursery asks of the old space behind it. */
#ifndef FIRMWARE_COLLECTORS_NURSERY_OLD_H
#define FIRMWARE_COLLECTORS_NURSERY_OLD_H

#include "firmware/collectors/nursery/young.h"

/* The address for a promoted object; then the tag of references to it, in bits 31:30, and what to add to its header. */
PJ_INLINE_HOOK word old_take(word bytes);
PJ_INLINE_HOOK word old_tag(void);
PJ_INLINE_HOOK word old_header_bits(void);
/* A large array's handle has been promoted; `array` is up to date. */
void old_adopt_body(LargeBlock *block);

/* Whether the old space must also hear of references from one of its objects to another. It then hears of each slot of
 * a promoted object, and of each remembered slot, once that is no longer young. */
PJ_INLINE_HOOK bool old_follows_slots(void);
PJ_INLINE_HOOK void old_note_slot(Ref holder, Ref *slot);

/* Whether a barrier must remember a store into a holder that is not young. It need not if the old value shows that the
 * slot is remembered already. */
PJ_INLINE_HOOK bool old_needs_slot(Ref holder, Ref value, Ref old_value);

/* After a minor collection that grew it by `promoted_bytes`: does what work is due. */
void old_keep_pace(int32_t promoted_bytes);
/* For a heap that is full: does all that it can until there is that much room. */
void old_make_room(word bytes);

void old_visit_pages(void (*visit)(word page));
void old_visit_bodies(void (*visit)(const LargeBlock *block));

#endif
