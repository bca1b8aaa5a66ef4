/* Marking: the grey list, and scanning objects from it. */
#ifndef FIRMWARE_COLLECTORS_INCREMENTAL_MARK_H
#define FIRMWARE_COLLECTORS_INCREMENTAL_MARK_H

#include "firmware/collectors/incremental/collector.h"
#include "firmware/collectors/incremental/tags.h"

/* Longer arrays are scanned in slices, so that no step is long. */
enum { SLICE_REFERENCES = 16 };

/* The heap tag that is not collector_status.marked_tag, as a number, which is quicker to compare. */
extern word stale_tag;

/* Whether a reference may lead to a white object, by what it alone says. */
PJ_INLINE bool may_be_white(Ref ref) { return tags_swap() ? ref_tag(ref) == stale_tag : in_heap(ref); }

/* Greys the object if it is white. Returns the reference with its tag brought up to date. */
PJ_INLINE Ref shade(Ref ref) {
    word *header = object_header(ref);
    if (header_is_white(*header)) {
        *header |= COLOUR_FIELD(COLOUR_GREY);
        *collector_status.grey_top++ = ref;
    }
    return tags_swap() ? (ref & ~REF_TAG_BITS) | collector_status.marked_tag : ref;
}

PJ_INLINE void shade_slot(Ref *slot) {
    Ref ref = *slot;
    if (may_be_white(ref)) {
        tag_mend(slot, shade(ref));
    }
}

void mark_boot(void);
bool mark_pending(void);

/* Scans until the budget, in bytes, is spent or nothing is grey. Returns what is left of it. */
int32_t mark_grey_objects(int32_t budget);

/* Has mark_grey_objects scan a long array next. `region` is 0 for the heap. */
void mark_in_slices(Ref array, Region *region);
void mark_forget(Region *scope);

#endif
