/* Allocates by bumping a pointer in the eden, which grows for as long as the heap has room to copy all of it. */
#include "firmware/collectors/nursery/old.h"
#include "firmware/collectors/nursery/remembered.h"
#include "firmware/collectors/nursery/tracing.h"

/*
 * Each allocation clears the cache lines that start in its object, so the rest of the pointer's line is always clear.
 * A cleared line evicts a dirty one, whose write-back then overlaps with the program. A long run would wait for each.
 */
enum { LINE_BYTES = 16, CLEARED_WITHOUT_POLLS = 256 };

_Static_assert(sizeof(YoungPage) % LINE_BYTES == 0, "a page's first object starts a line");

Nursery nursery;
Pending pending;

void nursery_boot(word usual_bytes) {
    nursery.most_bytes = settings.nursery_bytes ? settings.nursery_bytes : usual_bytes;
    pending.base = pending.top = system_allocate(settings.heap_bytes + 2 * HEAP_GRACE_BYTES);
    remembered_boot();
}

void young_add_page(YoungPages *pages, Age age) {
    YoungPage *page = heap_page_take(HEAP_CAR);
    page->ordered = (OrderedPage){.header.next = pages->first};
    page->age = age;
    pages->first = &page->ordered.header;
    pages->last = pages->last ? pages->last : pages->first;
    pages->bytes += PAGE_BYTES;
    pages->bump = (Bump){(int32_t)(page + 1), (int32_t)page + PAGE_BYTES};
}

static bool fits_page(word bytes) {
    return nursery.eden.first && nursery.eden.bump.next + (int32_t)bytes <= (int32_t)nursery.eden.first + PAGE_BYTES;
}

/* Every young object might live, so as much again is kept free. */
static word room_needed(word page_bytes, word body_bytes) {
    return 2 * page_bytes + body_bytes + nursery.eden.bytes + nursery.survivors.bytes;
}

static bool has_room_for(word cell_bytes, word body_bytes) {
    return heap_has_room(room_needed(fits_page(cell_bytes) ? 0 : PAGE_BYTES, body_bytes));
}

static bool collect_for(word cell_bytes, word body_bytes) {
    collector_work(UNLIMITED_WORK);
    old_keep_pace(minor_collect(false));
    if (!has_room_for(cell_bytes, body_bytes)) {
        old_make_room(2 * PAGE_BYTES + body_bytes);
    }
    collector_rest();
    return has_room_for(cell_bytes, body_bytes);
}

PJ_NOINLINE static bool make_room(word cell_bytes, word body_bytes) {
    bool is_full = nursery.eden.bytes + nursery.body_bytes >= nursery.most_bytes;
    if (!is_full && has_room_for(cell_bytes, body_bytes)) {
        return true;
    }
    word psr = threads_begin_long_work();
    bool has_room = collect_for(cell_bytes, body_bytes);
    threads_end_long_work(psr);
    if (!has_room) {
        heap_grant_grace();
    }
    return has_room;
}

/* The quick path may clear one line more than its object needs, so it stops a line short of the page's end. */
static void add_eden_page(void) {
    young_add_page(&nursery.eden, AGE_NEW);
    nursery.eden.bump.limit -= LINE_BYTES;
    memory_usage.heap_used += nursery.eden.bump.limit - nursery.eden.bump.next;
}

PJ_INLINE word line_at_or_after(word address) { return (address + LINE_BYTES - 1) & -LINE_BYTES; }

PJ_INLINE word take_cleared(word bytes) {
    if (!fits_page(bytes)) {
        add_eden_page();
    }
    word object = nursery.eden.bump.next;
    word start = line_at_or_after(object), end = line_at_or_after(object + bytes);
    if (PJ_UNLIKELY(bytes > CLEARED_WITHOUT_POLLS)) {
        space_clear(start, end);
    } else {
        for (; start != end; start += LINE_BYTES) {
            pj_zero_line(start);
        }
    }
    return bump_take(&nursery.eden.bump, bytes);
}

/* zero_line ignores the low bits of its address. */
PJ_INLINE void clear_small_object(word object, int32_t bytes) {
#pragma clang loop unroll(full)
    for (int32_t offset = 0; offset < QUICK_BYTES_MAX; offset += LINE_BYTES) {
        if (offset >= bytes) {
            break;
        }
        pj_zero_line(object + offset + LINE_BYTES - 1);
    }
}

PJ_INLINE Ref make_object(word object, word header) {
    pj_note_new_object((word *)object, header);
    return object | TAG_FIELD(young_tag());
}

Ref collector_allocate_quickly(word header, word bytes) {
    if (PJ_UNLIKELY(!bump_has_room(&nursery.eden.bump, bytes))) {
        return 0;
    }
    word object = bump_take(&nursery.eden.bump, bytes);
    clear_small_object(object, bytes);
    return make_object(object, header);
}

PJ_HOT Ref collector_allocate(word header, word bytes) {
    if (!fits_page(bytes) && !make_room(bytes, 0)) {
        return 0;
    }
    return make_object(take_cleared(bytes), header);
}

Ref collector_allocate_large(word header, word bytes) {
    word body_bytes = bytes - sizeof(word);
    word *body = make_room(HANDLE_BYTES, body_bytes + 2 * sizeof(LargeBlock)) ? large_take(body_bytes) : 0;
    if (!body) {
        return 0;
    }
    LargeBlock *block = large_block(body);
    heap_hold(block->bytes);
    memory_usage.heap_used += block->bytes;
    nursery.body_bytes += block->bytes;
    word psr = threads_begin_long_work();
    space_clear((word)body, (word)body + body_bytes);
    threads_end_long_work(psr);
    block->array = make_object(take_cleared(HANDLE_BYTES), header) | REF_HANDLE_BIT;
    object_header(block->array)[1] = (word)body;
    body_push(&nursery.bodies, block);
    return block->array;
}

word collector_free_bytes(void) {
    word used = memory_usage.heap_used - (nursery.eden.bump.limit - nursery.eden.bump.next);
    return used < settings.heap_bytes ? settings.heap_bytes - used : 0;
}
