/*
 * The barrier handlers of Higuera-Toledano and Issarny, "Improving the memory management performance of RTSJ".
 * A.1 to C.2 are the paper's names for the cases of its table III. docs/chip.md lists the corrections.
 */
#include <pj/barrier.h>

static inline Verdict allowed_if(bool legal) { return legal ? FINISH_STORE : THROW_ILLEGAL_ASSIGNMENT; }

/* Figures 11 and 12: one handler works out why it was called. */
PJ_WEAK Verdict gc_notify(Assignment *store, bool critical) {
    if (PJ_LIKELY(isHeap(store->value))) {
        if (PJ_UNLIKELY(critical)) {
            return THROW_ILLEGAL_ASSIGNMENT; /* A */
        }
        if (isRed(store->holder)) {
            updateRootSet(store); /* A.2 */
        } else if (isBlackToWhite(store)) {
            greyObject(store); /* A.1 */
        }
        return FINISH_STORE;
    }
    if (PJ_UNLIKELY(isScoped(store->value))) {
        return allowed_if(isScoped(store->holder) && nestedRegions(store)); /* C.1, C.2 */
    }
    return FINISH_STORE; /* B, or null */
}

/* Figure 13: the hardware has said why. Both barriers fired, so a red holder is given a heap value, or null. */
PJ_WEAK Verdict gc_notify_1_0(Assignment *store, bool critical) {
    if (isNullThatTraps(store->value)) {
        return FINISH_STORE;
    }
    if (PJ_UNLIKELY(critical)) {
        return THROW_ILLEGAL_ASSIGNMENT; /* A */
    }
    updateRootSet(store); /* A.2 */
    return FINISH_STORE;
}

/* Only the page-based barrier fired: the value is outside the heap. */
PJ_WEAK Verdict gc_notify_1(Assignment *store, __attribute__((unused)) bool critical) {
    if (PJ_UNLIKELY(isScoped(store->value))) {
        return allowed_if(isScoped(store->holder) && nestedRegions(store)); /* C.1, C.2 */
    }
    return FINISH_STORE; /* B, or null */
}

/* Only the reference-based barrier fired: both are in the heap, or the value is null. */
PJ_WEAK Verdict gc_notify_0(Assignment *store, bool critical) {
    if (isNullThatTraps(store->value)) {
        return FINISH_STORE;
    }
    if (PJ_UNLIKELY(critical)) {
        return THROW_ILLEGAL_ASSIGNMENT; /* A */
    }
    greyObject(store); /* A.1 */
    return FINISH_STORE;
}
