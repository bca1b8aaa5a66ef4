/*
 * The unit cannot see what a store overwrites, so while the collector marks, every store would have to trap. But an
 * object that is made during marking holds nothing of the snapshot, and most stores are into such objects. So
 * references to them carry collector_status.marked_tag, which lets those stores pass, and other heap references carry
 * TAG_OLD.
 *
 * That tag alternates from cycle to cycle, and must have gone before its turn comes again. So marking rewrites the
 * references that it reads, and storing one with the last cycle's tag traps, to have it rewritten too.
 */
#include <pj/chip.h>

#include "firmware/barriers/trap/unit.h"
#include "firmware/collectors/incremental/mark.h"
#include "firmware/collectors/snapshot/deletions.h"

enum { TAG_OLD = 3 };

#define ANY_VALUE(holder) (0xfU << ((holder) << 2))

PJ_WEAK word tag_for_new_objects(Colour colour) {
    return colour == COLOUR_BLACK ? collector_status.marked_tag : TAG_FIELD(TAG_OLD);
}

PJ_WEAK void tag_mend(Ref *slot, Ref ref) {
    if (PJ_UNLIKELY(ref_tag(ref) != TAG_OLD)) {
        *slot = ref | TAG_FIELD(TAG_OLD);
    }
}

/* Only references to the heap have a tag. */
PJ_WEAK bool isHeap(uint32_t reference) { return ref_tag(reference) != TAG_RED; }

PJ_WEAK Ref snapshot_tag_for_storing(Ref value) {
    return PJ_UNLIKELY(ref_tag(value) == stale_tag) ? value | TAG_FIELD(TAG_OLD) : value;
}

/* Once marking has ended, no object holds a stale tag. */
PJ_WEAK void snapshot_tags_for_copying(const Copy *copy) {
    for (Ref *slot = copy->source_slots, *end = slot + copy->count; slot != end; slot++) {
        if (PJ_UNLIKELY(ref_tag(*slot) == stale_tag)) {
            *slot |= TAG_FIELD(TAG_OLD);
        }
    }
}

/* A critical task may run before its stack is scanned, so no tag that it holds can be trusted. */
static word vector(bool critical) {
    word pairs = ANY_HOLDER(stale_tag) | (cars_are_shared() ? PAIR(TAG_RED, TAG_RED) : 0);
    word new_tag = ref_tag(collector_status.marked_tag);
    if (critical) {
        pairs |= ANY_HOLDER(TAG_OLD) | ANY_HOLDER(new_tag);
    }
    if (collector_is_marking()) {
        pairs |= ANY_VALUE(TAG_RED) | ANY_VALUE(TAG_OLD) | ANY_VALUE(stale_tag) | (critical ? ANY_VALUE(new_tag) : 0);
    }
    return pairs;
}

PJ_WEAK word barrier_gc_config(bool critical) {
    return gc_config(0, CAR_BITS >> map_smallest_car_shift(config_map), vector(critical));
}
