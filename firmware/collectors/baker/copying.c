#include "firmware/collectors/baker/copying.h"

#include "firmware/collectors/baker/space.h"
#include "firmware/collectors/nursery/tracing.h"

/* An array is scanned in slices, so that no step is long. */
enum { SLICE_REFERENCES = 16 };

word old_tag;

static struct {
    Page *page;
    int32_t next;
    Ref *element, *elements_end; /* what is left of an array */
} scan;

PJ_COLLECTOR PJ_NOINLINE PJ_HOT Ref copy_object(Ref object) {
    word header = *object_header(object);
    int32_t bytes = bytes_in_page(object, header_class(header));
    if (PJ_UNLIKELY(heap.copies.next + bytes > heap.copies.limit)) {
        chain_add_page(&heap.copies);
    }
    int32_t address = heap.copies.next;
    heap.copies.next = address + bytes;
    return move_to(object, header, bytes, address, heap.tag);
}

void scan_start(void) {
    scan.page = heap.copies.first;
    scan.next = heap.copies.next;
}

/* Where a small array has its length, a handle has an address, which is larger. Returns its bytes in the page. */
PJ_INLINE int32_t start_array(int32_t address, const Class *type) {
    Ref array = address | (((word *)address)[1] > SMALL_ARRAY_MAX ? REF_HANDLE_BIT : 0);
    if (type->kind == CLASS_REFERENCE_ARRAY) {
        scan.element = array_elements(array);
        scan.elements_end = scan.element + array_length(array);
    }
    return bytes_in_page(array, type);
}

PJ_INLINE int32_t scan_slice(void) {
    Ref *first = scan.element;
    word count = scan.elements_end - first > SLICE_REFERENCES ? SLICE_REFERENCES : scan.elements_end - first;
    scan.element = first + count;
    slots_visit(first, count, forward);
    return (int32_t)(count * sizeof(Ref));
}

PJ_INLINE void scan_fields(int32_t address, const Class *type) {
    for (const ReferenceRun *run = &type->references; run; run = run->next) {
        slots_visit((Ref *)address + 1 + run->first, run->count, forward);
    }
}

/* A count that rises with each byte that is copied. */
PJ_INLINE int32_t copied_bytes(void) { return heap.copies.bytes - (heap.copies.limit - heap.copies.next); }

PJ_COLLECTOR PJ_NOINLINE PJ_HOT bool scan_copies(int32_t budget) {
    int32_t next = scan.next, copied_before = copied_bytes();
    bool has_more = true;
    while (copied_bytes() - copied_before < budget) {
        if (PJ_UNLIKELY(scan.element != scan.elements_end)) {
            budget -= scan_slice();
            continue;
        }
        if (PJ_UNLIKELY(next == heap.copies.next)) {
            has_more = false;
            break;
        }
        if (PJ_UNLIKELY(next == scan.page->end)) {
            scan.page = scan.page->next;
            next = (int32_t)(scan.page + 1);
        }
        const Class *type = header_class(*(word *)next);
        int32_t bytes = (int32_t)type->instance_bytes;
        if (PJ_UNLIKELY(class_is_array(type))) {
            bytes = start_array(next, type);
        } else {
            scan_fields(next, type);
        }
        next += bytes;
        budget -= bytes;
    }
    scan.next = next;
    return has_more;
}
