/* Copies of many references at once, for which the barrier is asked once. */
#ifndef FIRMWARE_BARRIER_COPIES_H
#define FIRMWARE_BARRIER_COPIES_H

#include "firmware/barrier/barrier.h"

/* Copies plain words, as memmove does. */
PROBE void barrier_store_range(Ref holder, Ref *slots, const Ref *source_slots, word count);

/* The shipped hook for copies stands in for the shipped handlers and GC_CONFIG. A user's own must see each store. */
PJ_ACCOUNT("barrier.cause") PJ_INLINE bool copy_hook_applies(void) {
    bool has_own_handlers = PJ_IS_REPLACED(gc_notify) || PJ_IS_REPLACED(gc_notify_0) || PJ_IS_REPLACED(gc_notify_1) ||
                            PJ_IS_REPLACED(gc_notify_1_0);
    return PJ_IS_REPLACED(barrier_before_copy) ||
           (!has_own_handlers && !(barrier_is_hardware() && barrier_is_overridden));
}

/* Returns false, having copied nothing, if each reference must pass the barrier by itself. */
PJ_INLINE bool barrier_copy(Copy copy) {
    if (PJ_UNLIKELY(!copy_hook_applies() || !barrier_before_copy(&copy))) {
        return false;
    }
    barrier_store_range(copy.holder, copy.slots, copy.source_slots, copy.count);
    return true;
}

#endif
