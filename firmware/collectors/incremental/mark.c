#include "firmware/collectors/incremental/mark.h"

#include "firmware/collectors/incremental/bodies.h"

word stale_tag = TAG_HEAP_B;

/* What is left of the long array that is being scanned. It is black already, so the barrier guards it. */
static struct {
    Ref *next;
    Ref *end;
    Region *region;
} slice;

/* An object is grey once in a cycle, so a list with room for a heap of the smallest cells cannot overflow. */
void mark_boot(void) {
    word most_objects = (settings.heap_bytes + HEAP_GRACE_BYTES) / SMALLEST_CELL;
    collector_status.grey_base = collector_status.grey_top = system_allocate(most_objects * sizeof(Ref));
}

bool mark_pending(void) { return collector_status.grey_top != collector_status.grey_base || slice.next != slice.end; }

void mark_in_slices(Ref array, Region *region) {
    slice.next = array_elements(array);
    slice.end = slice.next + array_length(array);
    slice.region = region;
}

void mark_forget(Region *scope) {
    if (slice.region == scope) {
        slice.next = slice.end;
    }
}

PJ_INLINE void shade_slots(Ref *slot, Ref *end) {
    do {
        shade_slot(slot);
    } while (++slot != end);
}

static int32_t scan_slices(int32_t budget) {
    while (slice.next != slice.end && budget > 0) {
        Ref *start = slice.next;
        slice.next = slice.end - start > SLICE_REFERENCES ? start + SLICE_REFERENCES : slice.end;
        shade_slots(start, slice.next);
        budget -= SLICE_REFERENCES * sizeof(Ref);
        threads_poll();
    }
    return budget;
}

PJ_INLINE void scan_fields(Ref instance, const Class *type) {
    Ref *fields = config_handles ? object_fields(instance) : object_header(instance) + 1;
    const ReferenceRun *run = &type->references;
    do {
        shade_slots(fields + run->first, fields + run->first + run->count);
        run = run->next;
    } while (PJ_UNLIKELY(run));
}

int32_t mark_grey_objects(int32_t budget) {
    HeapPage *last_page = 0;
    Ref *base = collector_status.grey_base;
    budget = scan_slices(budget);
    while (budget > 0 && collector_status.grey_top != base) {
        Ref object = *--collector_status.grey_top;
        word header = *object_header(object);
        *object_header(object) = header | COLOUR_FIELD(COLOUR_BLACK);
        /* Every page's header falls in the same cache set, so spare it needless stores. */
        HeapPage *page = (HeapPage *)page_of(object);
        if (PJ_UNLIKELY(page != last_page)) {
            page->marked = true;
            last_page = page;
        }
        const Class *type = header_class(header);
        budget -= type->instance_bytes;
        bodies_count(object, type);
        if (PJ_LIKELY(type->references.count)) {
            scan_fields(object, type);
        } else if (type->kind == CLASS_REFERENCE_ARRAY) {
            mark_in_slices(object, 0);
            budget = scan_slices(budget);
        }
        threads_poll();
    }
    return budget;
}
