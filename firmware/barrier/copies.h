/* Copies of many references at once, for which the barrier is asked once. */
#ifndef FIRMWARE_BARRIER_COPIES_H
#define FIRMWARE_BARRIER_COPIES_H

#include "firmware/barrier/barrier.h"

/* Copies plain words, as memmove does. */
PROBE void barrier_store_range(Ref holder, Ref *slots, const Ref *source_slots, word count);

/* Not 0 if the user has chosen bits of GC_CONFIG. */
extern word barrier_is_overridden;

/* The shipped hook for copies stands in for the shipped handlers, hooks and GC_CONFIG. A user's own see each store. */
PJ_ACCOUNT("barrier.cause") PJ_INLINE bool copy_hook_applies(void) {
    bool has_own_handlers = PJ_IS_REPLACED(gc_notify) || PJ_IS_REPLACED(gc_notify_0) || PJ_IS_REPLACED(gc_notify_1) ||
                            PJ_IS_REPLACED(gc_notify_1_0);
    bool has_own_hooks = PJ_IS_REPLACED(barrier_before_write) || PJ_IS_REPLACED(barrier_slow_write) ||
                         PJ_IS_REPLACED(barrier_after_write) || PJ_IS_REPLACED(barrier_on_load);
    return PJ_IS_REPLACED(barrier_before_copy) ||
           (!has_own_handlers && !has_own_hooks && !(barrier_is_hardware() && barrier_is_overridden));
}

/* Returns false, having copied nothing, if each reference must pass the barrier by itself. */
PJ_INLINE bool barrier_copy(Copy copy) {
    if (PJ_UNLIKELY(!copy_hook_applies() || !barrier_before_copy(&copy))) {
        return false;
    }
    barrier_store_range(copy.holder, copy.slots, copy.source_slots, copy.count);
    barrier_after_copy(&copy);
    return true;
}

#endif
