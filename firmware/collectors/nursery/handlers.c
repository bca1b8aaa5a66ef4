/* What a store needs once a trap or a software test has singled it out. */
#include "firmware/barrier/barrier.h"
#include "firmware/collectors/nursery/old.h"
#include "firmware/collectors/nursery/remembered.h"

PJ_INLINE void remember_if_needed(const Assignment *store) {
    if (old_needs_slot(store->holder, store->value, *store->slot)) {
        remember_store(store->holder, store->slot);
    }
}

PJ_WEAK Verdict gc_notify(Assignment *store, bool critical) {
    if (PJ_LIKELY(is_young(store->value) || (old_follows_slots() && in_heap(store->value)))) {
        if (PJ_UNLIKELY(config_has_memory_areas && critical)) {
            return THROW_ILLEGAL_ASSIGNMENT;
        }
        if (PJ_LIKELY(!is_young(store->holder))) {
            remember_if_needed(store);
        }
        return FINISH_STORE;
    }
    if (isScoped(store->value)) {
        return isScoped(store->holder) && nestedRegions(store) ? FINISH_STORE : THROW_ILLEGAL_ASSIGNMENT;
    }
    return config_has_memory_areas && critical && isHeap(store->value) ? THROW_ILLEGAL_ASSIGNMENT : FINISH_STORE;
}

/* What lies outside a scope holds nothing that a holder may not be given, unless a critical task gives it. */
PJ_WEAK bool barrier_before_copy(const Copy *copy) {
    if (PJ_UNLIKELY(config_has_memory_areas && config_checks_regions &&
                    (critical_task_running || in_scope(copy->source)))) {
        return false;
    }
    if (!is_young(copy->holder)) {
        remember_copy(copy);
    }
    return true;
}

/* With these, a handler written for the papers' collector serves these too. */

PJ_WEAK bool isNullThatTraps(uint32_t value) { return !value; }

PJ_WEAK bool isBlackToWhite(const Assignment *store) { return !is_young(store->holder); }

PJ_WEAK void greyObject(Assignment *store) {
    if (!is_young(store->holder)) {
        remember_if_needed(store);
    }
}

PJ_WEAK void updateRootSet(Assignment *store) { remember_if_needed(store); }
