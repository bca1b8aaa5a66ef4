/* All four handlers, between them using every name in <pj/barrier.h>. */
#include <pj/barrier.h>

static Verdict store_of_heap_value(Assignment *store, bool critical) {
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

static Verdict any_store(Assignment *store, bool critical) {
    if (isNullThatTraps(store->value)) {
        return FINISH_STORE;
    }
    if (PJ_LIKELY(isHeap(store->value))) {
        return store_of_heap_value(store, critical);
    }
    bool is_legal = !isScoped(store->value) || (isScoped(store->holder) && nestedRegions(store));
    return is_legal ? FINISH_STORE : THROW_ILLEGAL_ASSIGNMENT;
}

Verdict gc_notify(Assignment *store, bool critical) { return any_store(store, critical); }
Verdict gc_notify_0(Assignment *store, bool critical) { return any_store(store, critical); }
Verdict gc_notify_1(Assignment *store, bool critical) { return any_store(store, critical); }
Verdict gc_notify_1_0(Assignment *store, bool critical) { return any_store(store, critical); }
