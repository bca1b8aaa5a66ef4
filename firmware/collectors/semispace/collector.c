/* Cheney's collector. The copies themselves are the queue of what is still to be scanned. */
#include <string.h>

#include "firmware/collectors/semispace/space.h"

static struct {
    Page *page;
    int32_t next;
} scan;

PJ_INLINE Ref take(word bytes) {
    if (PJ_UNLIKELY(space.next + (int32_t)bytes > space.limit)) {
        space_add_page();
    }
    Ref copy = space.next;
    space.next += (int32_t)bytes;
    memory_usage.heap_used += bytes;
    return copy;
}

PJ_COLD PJ_NOINLINE static Ref copy_large_array(Ref array) {
    word body_bytes = object_bytes(array) - sizeof(word);
    Ref copy = take(HANDLE_BYTES) | REF_HANDLE_BIT;
    object_header(copy)[0] = *object_header(array);
    object_header(copy)[1] = (word)memcpy(space_add_body(body_bytes), object_fields(array), body_bytes);
    object_moved(array, copy);
    return copy;
}

PJ_NOINLINE PJ_HOT static Ref copy_object(Ref object) {
    if (PJ_UNLIKELY(ref_is_handle(object))) {
        return copy_large_array(object);
    }
    word bytes = object_bytes(object);
    Ref copy = take(bytes);
    object_move(object, copy, bytes);
    return copy;
}

/* No slot is visited twice in a collection, so a reference to the heap always leads to the old half. */
PJ_INLINE void forward(Ref *slot) {
    Ref object = *slot;
    if (in_heap(object)) {
        *slot = object_has_moved(object) ? object_moved_to(object) : copy_object(object);
    }
}

/* Where a small array has its length, a handle has an address, which is larger. */
PJ_INLINE Ref object_at(int32_t address) {
    bool is_handle = class_is_array(object_class(address)) && object_header(address)[1] > SMALL_ARRAY_MAX;
    return address | (is_handle ? REF_HANDLE_BIT : 0);
}

PJ_HOT static void scan_copies(void) {
    int32_t next = scan.next;
    while (next != space.next) {
        if (PJ_UNLIKELY(scan.page != space.last && next == scan.page->end)) {
            scan.page = (Page *)scan.page->header.next;
            next = (int32_t)(scan.page + 1);
        }
        Ref object = object_at(next);
        object_visit_slots(object, forward);
        next += ref_is_handle(object) ? HANDLE_BYTES : (int32_t)object_bytes(object);
    }
    scan.next = next;
}

static bool is_left_behind(Ref object) { return !object_has_moved(object); }

static void free_space(const Semispace *old) {
    if (old->first) {
        pages_free(&old->first->header, &old->last->header);
    }
    for (LargeBlock *block = old->bodies, *next = 0; block; block = next) {
        next = block->next;
        large_free(block + 1);
    }
    heap_let_go(old->held_bytes);
}

PJ_COLLECTOR PJ_NOINLINE void collector_collect(void) {
    collector_work(UNLIMITED_WORK);
    collector_start_marking();
    Semispace old = space;
    space = (Semispace){0};
    memory_usage.heap_used = 0;
    space_add_page();
    scan.page = space.first;
    scan.next = space.next;

    roots_visit(forward);
    do {
        scan_copies();
    } while (deaths_settle(is_left_behind, forward));

    collector_start_sweeping();
    free_space(&old);
    space.limit = space.next;
    collector_end_cycle();
    collector_rest();
}
