/* The major collection: one trace, which marks the objects of well-filled pages where they are, and moves those of the
 * others together. So it needs no second half of the heap, but only the room that the empty nursery leaves. */
#include "firmware/collectors/generational/old.h"
#include "firmware/collectors/nursery/remembered.h"
#include "firmware/collectors/nursery/tracing.h"

enum { WELL_FILLED_BYTES = PAGE_BYTES / 4 * 3 };

PJ_INLINE OldPage *next_page(const OldPage *page) { return (OldPage *)page->ordered.header.next; }

PJ_INLINE bool is_sparse(const OldPage *page) { return !page->is_new && page->live_bytes < WELL_FILLED_BYTES; }

/* Moving some of its objects frees no page, so each is chosen only if all that may live in it will fit. The
 * pages known to be sparse go first; most of what was promoted lately is dead too. One always goes, to make room. */
static void choose_pages(void) {
    int32_t room = heap_room() > PAGE_BYTES ? heap_room() - PAGE_BYTES / 2 : PAGE_BYTES;
    for (OldPage *page = old.pages; page; page = next_page(page)) {
        page->is_emptied = is_sparse(page) && (int32_t)page->live_bytes <= room;
        room -= page->is_emptied ? (int32_t)page->live_bytes : 0;
    }
    for (OldPage *page = old.pages; page; page = next_page(page)) {
        if (page->is_new && room >= PAGE_BYTES) {
            page->is_emptied = true;
            room -= PAGE_BYTES;
        }
        page->is_new = false;
        page->live_bytes = 0;
        remembered_clear_page((word)page);
    }
    old.bump = (Bump){0};
}

PJ_INLINE bool is_marked(word header) { return (header & HEADER_MARK_BIT) == old.mark; }

PJ_NOINLINE PJ_HOT static Ref reach(Ref object) {
    word header = *object_header(object) ^ HEADER_MARK_BIT;
    const Class *type = header_class(header);
    word bytes = bytes_in_page(object, type);
    if (((const OldPage *)page_of(object))->is_emptied) {
        object = move_to(object, header, bytes, old_take(bytes), old.tag);
    } else {
        *object_header(object) = header;
    }
    ((OldPage *)page_of(object))->live_bytes += bytes;
    remembered_add_object(object);
    scan_later(object, type);
    return object;
}

PJ_INLINE void trace(Ref *slot) {
    Ref object = *slot;
    if (in_heap(object)) {
        if (object_has_moved(object)) {
            *slot = object_moved_to(object);
        } else if (!is_marked(*object_header(object))) {
            *slot = reach(object);
        }
    }
}

PJ_INLINE void trace_from(__attribute__((unused)) Ref holder, Ref *slot) { trace(slot); }

static bool is_dead(Ref object) { return !object_has_moved(object) && !is_marked(*object_header(object)); }

static void sweep_bodies(void) {
    LargeBlock *block = old.bodies;
    old.bodies = 0;
    for (LargeBlock *next; block; block = next) {
        next = block->next;
        if (is_dead(block->array)) {
            body_free(block);
        } else {
            trace(&block->array);
            body_push(&old.bodies, block);
        }
    }
}

/* Returns the bytes that lie unused in sparse pages, less those of the page that their objects would part fill. */
static word sweep_pages(void) {
    int32_t unused = -PAGE_BYTES;
    for (OldPage **link = &old.pages; *link;) {
        OldPage *page = *link;
        if (page->live_bytes) {
            page->is_new = (word)page == (word)page_of(old.bump.limit - 1);
            unused += is_sparse(page) ? PAGE_BYTES - (int32_t)page->live_bytes : 0;
            link = (OldPage **)&page->ordered.header.next;
        } else {
            *link = next_page(page);
            heap_page_free(&page->ordered.header);
        }
    }
    return unused > 0 ? unused : 0;
}

PJ_COLLECTOR word major_collect(void) {
    collector_start_marking();
    choose_pages();
    old.mark ^= HEADER_MARK_BIT;
    roots_visit(trace);
    do {
        for (Ref *base = pending.base; pending.top != base;) {
            visit_slots_of(*--pending.top, trace_from);
        }
    } while (deaths_settle(is_dead, trace));

    collector_start_sweeping();
    sweep_bodies();
    word still_to_gain = sweep_pages();
    memory_usage.heap_used = memory_usage.heap_bytes;
    collector_end_cycle();
    return still_to_gain;
}
