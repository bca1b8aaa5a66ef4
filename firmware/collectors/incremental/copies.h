/* What the rules of assignment and the root set ask of a copy of many references. */
#ifndef FIRMWARE_COLLECTORS_INCREMENTAL_COPIES_H
#define FIRMWARE_COLLECTORS_INCREMENTAL_COPIES_H

#include <pj/hooks.h>

#include "firmware/collectors/incremental/mark.h"
#include "firmware/memory/region.h"

typedef enum { COPY_MAY_BE_ILLEGAL, COPY_LEAVES_HEAP_ALONE, COPY_MAY_REFER_TO_HEAP } CopyKind;

/* Greys what at least one slot refers to. */
void shade_range(Ref *slot, word count);

/* What an object outside the scopes may hold, so may any other; and so may another in the same scope. */
PJ_ACCOUNT("barrier.region") PJ_INLINE bool may_hold_the_same(Ref holder, Ref source) {
    if (!in_scope(source)) {
        return true;
    }
    bool share_a_car = ((holder ^ source) & CAR_BITS) == 0;
    return PJ_LIKELY(share_a_car) &&
           (PJ_LIKELY(memory_usage.sharing_scopes <= 1) || scope_of(holder) == scope_of(source));
}

PJ_ACCOUNT("barrier.roots") PJ_INLINE bool may_refer_to_heap(Ref object) {
    barrier_drain();
    return in_heap_car(object) || *root_link(object);
}

/* Makes the holder a root if it needs to be one. */
PJ_INLINE CopyKind copy_prepare(const Copy *copy) {
    if (PJ_UNLIKELY(!in_heap_car(copy->holder | copy->source))) {
        if (!may_hold_the_same(copy->holder, copy->source)) {
            return COPY_MAY_BE_ILLEGAL;
        }
        if (!may_refer_to_heap(copy->source)) {
            return COPY_LEAVES_HEAP_ALONE;
        }
        if (PJ_UNLIKELY(critical_task_running)) {
            return COPY_MAY_BE_ILLEGAL;
        }
        if (isRed(copy->holder)) {
            ensure_root(copy->holder);
        }
    } else if (PJ_UNLIKELY(critical_task_running)) {
        return COPY_MAY_BE_ILLEGAL;
    }
    return COPY_MAY_REFER_TO_HEAP;
}

#endif
