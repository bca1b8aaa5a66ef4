/*
 * A barrier handler of one's own, to start from:
 *
 *     pjsim run mutator --firmware examples/firmware/handlers.c --check
 *
 * It does the shipped handler's work in another order. Scoped values are tested for first, so a program that mostly
 * traps on those takes fewer branches, and one that mostly traps on heap values takes more.
 */
#include <pj/barrier.h>

Verdict gc_notify(Assignment *store, bool critical) {
    if (PJ_LIKELY(isScoped(store->value))) {
        return isScoped(store->holder) && nestedRegions(store) ? FINISH_STORE : THROW_ILLEGAL_ASSIGNMENT;
    }
    if (!isHeap(store->value)) {
        return FINISH_STORE;
    }
    if (PJ_UNLIKELY(critical)) {
        return THROW_ILLEGAL_ASSIGNMENT;
    }
    if (isRed(store->holder)) {
        updateRootSet(store);
    } else if (isBlackToWhite(store)) {
        greyObject(store);
    }
    return FINISH_STORE;
}
