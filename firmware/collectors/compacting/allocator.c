/* A new object takes a free handle, and the next bytes of a page for its body. Large arrays are as without compaction.
 */
#include "firmware/collectors/compacting/pages.h"

enum { HANDLE_CLASS = HANDLE_BYTES / sizeof(word) };

PJ_INLINE bool has_room_for(int32_t body_bytes) { return bodies.for_new.next + body_bytes <= bodies.for_new.end; }

PJ_INLINE Ref object_at(word *handle, word header, int32_t body_bytes) {
    pj_note_new_object(handle, header | heap.new_colour);
    handle[1] = PJ_LIKELY(body_bytes) ? (word)bodies.for_new.next : (word)handle + HANDLE_BYTES;
    bodies.for_new.next += body_bytes;
    return (word)handle | heap.new_reference;
}

Ref collector_allocate_quickly(word header, word bytes) {
    Cells *handles = &heap_cells[HANDLE_CLASS];
    int32_t handle = handles->next, body = bodies.for_new.next, body_end = body + bytes - sizeof(word);
    if (PJ_UNLIKELY(handle == handles->end) || PJ_UNLIKELY(body_end > bodies.for_new.end)) {
        return 0;
    }
    handles->next = handle + HANDLE_BYTES;
    Ref object = object_at((word *)handle, header, bytes - sizeof(word));
    __builtin_assume(object != 0);
    return object;
}

/* Pages of handles never move, and may fill the heap while few are in use. A body then borrows a row of free ones. */
static bool find_room(int32_t body_bytes, Shortage *shortage) {
    word psr = threads_begin_long_work();
    heap_pay_if_due();
    while (!pages_add_for_new() && heap_make_room(shortage)) {
    }
    threads_end_long_work(psr);
    return has_room_for(body_bytes);
}

/* Finding a handle may collect, but that leaves the room for new bodies as it is. */
PJ_HOT Ref collector_allocate(word header, word bytes) {
    int32_t body_bytes = bytes - sizeof(word);
    if (PJ_UNLIKELY(!has_room_for(body_bytes))) {
        Shortage shortage = {.bytes = HANDLE_BYTES + body_bytes};
        if (!find_room(body_bytes, &shortage)) {
            return shortage.borrowed ? heap_object(shortage.borrowed, header) : 0;
        }
    }
    word handle = heap_take_cell(HANDLE_BYTES);
    return handle ? object_at((word *)handle, header, body_bytes) : 0;
}

word collector_free_bytes(void) { return heap_free_bytes() + bodies.for_new.end - bodies.for_new.next; }
