/* What a copy of many references needs, under each of this collector's barriers. */
#include <pj/hooks.h>

#include "firmware/collectors/incremental/mark.h"
#include "firmware/memory/region.h"

PJ_ACCOUNT("barrier.grey") PJ_NOINLINE PJ_HOT static void shade_range(Ref *slot, word count) {
    Ref *end = slot + count;
    do {
        shade_slot(slot);
    } while (++slot != end);
}

/* What an object outside the scopes may hold, so may any other; and so may another in the same scope. */
PJ_ACCOUNT("barrier.region") PJ_INLINE bool may_hold_the_same(Ref holder, Ref source) {
    return !in_scope(source) || (in_scope(holder) && scope_of(holder) == scope_of(source));
}

PJ_ACCOUNT("barrier.roots") PJ_INLINE bool may_refer_to_heap(Ref object) {
    barrier_drain();
    return in_heap_car(object) || *root_link(object);
}

PJ_WEAK bool barrier_before_copy(const Copy *copy) {
    if (!barrier_exists()) {
        return true;
    }
    if (PJ_UNLIKELY(!in_heap_car(copy->holder | copy->source))) {
        if (!may_hold_the_same(copy->holder, copy->source)) {
            return false;
        }
        if (!may_refer_to_heap(copy->source)) {
            return true;
        }
        if (isRed(copy->holder) && !critical_task_running) {
            ensure_root(copy->holder);
        }
    }
    if (PJ_UNLIKELY(critical_task_running)) {
        return false;
    }
    if (PJ_UNLIKELY(collector_is_marking())) {
        shade_range(copy->source_slots, copy->count);
    }
    return true;
}
