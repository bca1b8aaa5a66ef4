/* Makes a holder look as if it were in the root set, and leaves it off the list. */
#include "natives.c" // NOLINT(bugprone-suspicious-include)

#include <pj/barrier.h>

Verdict gc_notify(Assignment *store, __attribute__((unused)) bool critical) {
    if (isHeap(store->value) && isRed(store->holder)) {
        object_header(store->holder)[-1] = 1;
    }
    if (isHeap(store->value) && isBlackToWhite(store)) {
        greyObject(store);
    }
    return FINISH_STORE;
}
