#include "firmware/barrier/copies.h"

#include "firmware/barrier/log.h"
#include "firmware/collectors/incremental/mark.h"
#include "firmware/memory/region.h"

PJ_INLINE void copy_two(Ref *slots, const Ref *source_slots) {
    slots[0] = source_slots[0];
    slots[1] = source_slots[1];
}

PJ_HOT void barrier_store_range(__attribute__((unused)) Ref holder, Ref *slots, const Ref *source_slots, word count) {
    if (PJ_UNLIKELY((word)slots - (word)source_slots < count * sizeof(Ref))) {
        if (count & 1) {
            count--;
            slots[count] = source_slots[count];
        }
        for (Ref *end = slots + count, *source_end = (Ref *)source_slots + count; end != slots;) {
            end -= 2;
            source_end -= 2;
            end[1] = source_end[1];
            end[0] = source_end[0];
        }
        return;
    }
    if (count & 1) {
        *slots++ = *source_slots++;
    }
    if (count & 2) {
        copy_two(slots, source_slots);
        slots += 2;
        source_slots += 2;
    }
    word fours = count / 4;
    if (PJ_UNLIKELY(fours)) {
        do {
            copy_two(slots, source_slots);
            copy_two(slots + 2, source_slots + 2);
            slots += 4;
            source_slots += 4;
        } while (--fours);
    }
}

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
    barrier_log_drain();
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
