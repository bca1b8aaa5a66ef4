/* A sound handler, in which tests/verify/mutants/handlers.ini plants faults. */
#include <pj/barrier.h>

/* For the faults to use. */
#include "firmware/collectors/incremental/mark.h"
#include "firmware/memory/region.h"

Verdict gc_notify(Assignment *store, bool critical) {
    /* first */
    if (isScoped(store->value)) {
        bool legal = isScoped(store->holder) && nestedRegions(store);
        return legal ? FINISH_STORE : THROW_ILLEGAL_ASSIGNMENT;
    }
    if (isHeap(store->value)) {
        if (critical) {
            return THROW_ILLEGAL_ASSIGNMENT;
        }
        if (isRed(store->holder)) {
            updateRootSet(store);
        } else if (isBlackToWhite(store)) {
            greyObject(store);
        }
    }
    /* last */
    return FINISH_STORE;
}
