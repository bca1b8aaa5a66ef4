/* The collector needs no barrier. This one lets it run programs that rely on IllegalAssignmentError. */
#include <pj/hooks.h>

#include "firmware/memory/region.h"

PJ_WEAK bool barrier_before_write(const Write *write) {
    return !in_heap_car(write->holder | write->value) || (write->may_use_areas && critical_task_running);
}

PJ_WEAK Verdict gc_notify(Assignment *store, bool critical) {
    if (isScoped(store->value)) {
        return isScoped(store->holder) && nestedRegions(store) ? FINISH_STORE : THROW_ILLEGAL_ASSIGNMENT;
    }
    if (isHeap(store->value) && critical) {
        return THROW_ILLEGAL_ASSIGNMENT;
    }
    if (isHeap(store->value) && isRed(store->holder)) {
        ensure_root(store->holder);
    }
    return FINISH_STORE;
}
