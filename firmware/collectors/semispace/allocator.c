/* Allocates by bumping a pointer, until half of the heap is full. The other half is kept for the copies. */
#include "firmware/collectors/semispace/space.h"

/* Memory is cleared just ahead of the pointer, so that it is still in the cache when it is used. */
enum { CLEARED_AHEAD = 2048 };

Semispace space;

static word grace_bytes;

void collector_boot(void) {}

word collector_total_bytes(void) { return settings.heap_bytes / 2; }

static void hold(word bytes) {
    space.held_bytes += bytes;
    heap_hold(bytes);
}

void space_add_page(void) {
    Page *page = (Page *)page_take(HEAP_CAR);
    if (!page) {
        runtime_abort("the address space is full");
    }
    hold(PAGE_BYTES);
    page->header = (PageHeader){0};
    if (space.last) {
        space.last->end = space.next;
        space.last->header.next = &page->header;
    } else {
        space.first = page;
    }
    space.last = page;
    space.next = (int32_t)(page + 1);
    space.limit = (int32_t)page + PAGE_BYTES;
}

word *space_add_body(word bytes) {
    word *body = system_allocate(bytes);
    LargeBlock *block = large_block(body);
    block->next = space.bodies;
    space.bodies = block;
    hold(block->bytes);
    memory_usage.heap_used += bytes;
    return body;
}

static bool has_room(word bytes) { return space.held_bytes + bytes <= collector_total_bytes() + grace_bytes; }

static bool fits_last_page(word bytes) {
    return space.last && space.next + (int32_t)bytes <= (int32_t)space.last + PAGE_BYTES;
}

static bool has_room_for(word cell_bytes, word body_bytes) {
    word needed = (fits_last_page(cell_bytes) ? 0 : PAGE_BYTES) + body_bytes;
    return needed == 0 || has_room(needed);
}

/* A heap that is full grants a little more, to make the OutOfMemoryError, until it has room again. */
static bool make_room(word cell_bytes, word body_bytes) {
    if (has_room_for(cell_bytes, body_bytes)) {
        return true;
    }
    word psr = threads_begin_long_work();
    collector_collect();
    threads_end_long_work(psr);
    if (space.held_bytes + HEAP_GRACE_BYTES / 2 <= collector_total_bytes()) {
        grace_bytes = 0;
    }
    if (has_room_for(cell_bytes, body_bytes)) {
        return true;
    }
    grace_bytes = HEAP_GRACE_BYTES / 2;
    return false;
}

/* While the program runs, `limit` is the end of what has been cleared. */
static void clear_ahead(word bytes) {
    if (!fits_last_page(bytes)) {
        space_add_page();
        space.limit = space.next;
    }
    int32_t end = space.next + (int32_t)bytes + CLEARED_AHEAD, page_end = (int32_t)space.last + PAGE_BYTES;
    end = end < page_end ? end : page_end;
    space_clear(space.limit, end);
    memory_usage.heap_used += end - space.limit;
    space.limit = end;
}

PJ_INLINE Ref bump(word header, word bytes) {
    int32_t object = space.next;
    space.next = object + (int32_t)bytes;
    pj_note_new_object((word *)object, header);
    __builtin_assume(object != 0);
    return object;
}

PJ_INLINE bool is_cleared(word bytes) { return space.next + (int32_t)bytes <= space.limit; }

Ref collector_allocate_quickly(word header, word bytes) {
    return PJ_LIKELY(is_cleared(bytes)) ? bump(header, bytes) : 0;
}

PJ_HOT Ref collector_allocate(word header, word bytes) {
    if (!is_cleared(bytes)) {
        if (!make_room(bytes, 0)) {
            return 0;
        }
        clear_ahead(bytes);
    }
    return bump(header, bytes);
}

Ref collector_allocate_large(word header, word bytes) {
    word body_bytes = bytes - sizeof(word);
    if (!make_room(HANDLE_BYTES, body_bytes + sizeof(LargeBlock))) {
        return 0;
    }
    word *body = space_add_body(body_bytes);
    word psr = threads_begin_long_work();
    space_clear((word)body, (word)body + body_bytes);
    threads_end_long_work(psr);
    if (!is_cleared(HANDLE_BYTES)) {
        clear_ahead(HANDLE_BYTES);
    }
    Ref handle = bump(header, HANDLE_BYTES);
    object_header(handle)[1] = (word)body;
    return handle | REF_HANDLE_BIT;
}

word collector_free_bytes(void) {
    word used = memory_usage.heap_used - (space.limit - space.next);
    return used < collector_total_bytes() ? collector_total_bytes() - used : 0;
}
