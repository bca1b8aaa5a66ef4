/* Refuses an illegal store, but leaves its value in the holder's other field. */
#include "natives.c" // NOLINT(bugprone-suspicious-include)

#include <pj/barrier.h>

JAVA_FIELD(second, "Hidden$Box.second");

Verdict gc_notify(Assignment *store, __attribute__((unused)) bool critical) {
    if (isScoped(store->value) && !isScoped(store->holder)) {
        FIELD(store->holder, second) = store->value;
        return THROW_ILLEGAL_ASSIGNMENT;
    }
    if (isHeap(store->value) && isRed(store->holder)) {
        updateRootSet(store);
    }
    return FINISH_STORE;
}
