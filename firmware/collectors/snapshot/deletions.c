/*
 * The deletion barrier. While the collector marks, a reference to the heap is greyed before it is lost: to a store, to
 * a copy, or with its scope. The rules of assignment and the root set are those of the incremental collector.
 */
#include "firmware/collectors/snapshot/deletions.h"

#include "firmware/collectors/incremental/copies.h"

PJ_ACCOUNT("barrier.grey") PJ_INLINE void keep_in_snapshot(Ref lost) {
    if (in_heap(lost)) {
        shade(lost);
    }
}

PJ_WEAK void updateRootSet(Assignment *store) { ensure_root(store->holder); }

PJ_WEAK void greyObject(Assignment *store) { keep_in_snapshot(*store->slot); }

PJ_WEAK Verdict gc_notify(Assignment *store, bool critical) {
    if (PJ_LIKELY(isHeap(store->value))) {
        if (PJ_UNLIKELY(critical)) {
            return THROW_ILLEGAL_ASSIGNMENT;
        }
        if (PJ_UNLIKELY(isRed(store->holder))) {
            updateRootSet(store);
        }
        store->value = snapshot_tag_for_storing(store->value);
    } else if (PJ_UNLIKELY(isScoped(store->value)) && !(isScoped(store->holder) && nestedRegions(store))) {
        return THROW_ILLEGAL_ASSIGNMENT;
    }
    if (collector_is_marking()) {
        greyObject(store);
    }
    return FINISH_STORE;
}

/* For a user's unit that splits the trap. Its causes do not say whether anything is overwritten. */
PJ_WEAK Verdict gc_notify_0(Assignment *store, bool critical) { return gc_notify(store, critical); }

PJ_WEAK Verdict gc_notify_1(Assignment *store, bool critical) { return gc_notify(store, critical); }

PJ_WEAK Verdict gc_notify_1_0(Assignment *store, bool critical) { return gc_notify(store, critical); }

PJ_WEAK Ref snapshot_tag_for_storing(Ref value) { return value; }

PJ_WEAK void snapshot_tags_for_copying(__attribute__((unused)) const Copy *copy) {}

PJ_WEAK bool barrier_before_copy(const Copy *copy) {
    if (!barrier_exists()) {
        return true;
    }
    if (copy_prepare(copy) == COPY_MAY_BE_ILLEGAL) {
        return false;
    }
    if (PJ_UNLIKELY(collector_is_marking())) {
        shade_range(copy->slots, copy->count);
        snapshot_tags_for_copying(copy);
    }
    return true;
}

/* What only a weak reference leads to is no part of the snapshot, until the program takes it. */
PJ_WEAK Ref collector_load_referent(Ref *slot) {
    if (collector_is_marking()) {
        shade_slot(slot);
    }
    return *slot;
}

PJ_ACCOUNT("barrier.grey") PJ_NOINLINE static void keep_what_scope_holds(const Region *scope) {
    keep_in_snapshot(scope->area);
    for (Ref root = scope->roots; root != ROOT_LIST_END; root = *root_link(root)) {
        object_visit_slots(root, shade_slot);
    }
}

/* A thread may have read a reference from the scope, and no stack is scanned again. */
PJ_WEAK void barrier_scope_closing(const Region *scope) {
    if (barrier_exists() && PJ_UNLIKELY(collector_is_marking())) {
        keep_what_scope_holds(scope);
    }
}
