/* What a copy of many references needs, under each of this collector's barriers. */
#include "firmware/collectors/incremental/copies.h"

PJ_ACCOUNT("barrier.grey") PJ_NOINLINE PJ_HOT void shade_range(Ref *slot, word count) {
    Ref *end = slot + count;
    do {
        shade_slot(slot);
    } while (++slot != end);
}

/* As for a single store: a swapping tag must be brought up to date in any holder. */
PJ_INLINE bool may_have_been_scanned(Ref holder) { return tags_swap() || is_black(holder) || isRed(holder); }

PJ_WEAK bool barrier_before_copy(const Copy *copy) {
    if (!barrier_exists()) {
        return true;
    }
    CopyKind kind = copy_prepare(copy);
    if (kind == COPY_MAY_REFER_TO_HEAP && PJ_UNLIKELY(collector_is_marking()) && may_have_been_scanned(copy->holder)) {
        shade_range(copy->source_slots, copy->count);
    }
    return kind != COPY_MAY_BE_ILLEGAL;
}
