/*
 * Marking counts the live bytes of each page of bodies. The empty pages are then freed, and the sparsest chosen to be
 * emptied. Just ahead of the sweep, each live handle that leads into one of those has its body moved.
 *
 * A move is one copy and one store to the handle, with no poll between them. So the program, critical tasks included,
 * finds every body whole, and needs no barrier for it.
 */
#include "firmware/collectors/compacting/pages.h"
#include "firmware/collectors/incremental/borrow.h"

/* Pages are sorted by how many sixteenths of them live. These many of the kinds are worth moving. */
enum { KINDS = 16, USUALLY_MOVED_KINDS = 12, SQUEEZED_KINDS = 15 };

/* Budget for each step, in proportion to its cost beside marking. A move costs its body's size. */
enum { PAGE_STEP_BYTES = 32, HANDLES_AT_ONCE = 16, HANDLES_STEP_BYTES = 32 };

static BodyPage *unsorted, *by_kind[SQUEEZED_KINDS], *leaving;
static bool squeezes_next;

static struct {
    word moved_kinds;
    word next_kind;    /* to choose from */
    word chosen_bytes; /* the live ones of the pages that are leaving, which have yet to be moved */
    bool lacked_room;  /* for a page that was worth moving */
    int32_t gain;      /* bytes of pages that were emptied, less those that their bodies now take */
    HeapPage *handles; /* the page that is being read */
    int32_t next_handle;
} cycle;

void bodies_count(Ref object, const Class *type) {
    const word *handle = object_header(object);
    if (PJ_LIKELY(body_is_in_page(handle))) {
        body_page(handle[1])->live_bytes += body_bytes(handle, type);
    }
}

static int32_t room_bytes(const Room *room) { return room->end - room->next; }

word bodies_start_sweep(void) {
    room_keep_page(&bodies.for_new);
    room_keep_page(&bodies.for_moved);
    unsorted = bodies.pages;
    bodies.pages = 0;
    cycle = (__typeof__(cycle)){.moved_kinds = squeezes_next ? SQUEEZED_KINDS : USUALLY_MOVED_KINDS,
                                .gain = -room_bytes(&bodies.for_moved)};
    squeezes_next = false;
    return bodies.held_bytes;
}

static void keep(BodyPage *page) {
    page->live_bytes = 0;
    pages_push(&bodies.pages, page);
}

static void sort(BodyPage *page) {
    word kind = page->live_bytes / (PAGE_BYTES / KINDS);
    if (!page->live_bytes) {
        pages_release(page);
    } else if (kind < cycle.moved_kinds) {
        pages_push(&by_kind[kind], page);
    } else {
        keep(page);
    }
}

/* The program keeps half of what is free, unless it waits anyway. Up to a quarter of a page is lost at its end. */
static word movable_bytes(void) {
    word free = memory_usage.heap_bytes < settings.heap_bytes ? settings.heap_bytes - memory_usage.heap_bytes : 0;
    free = (cycle.moved_kinds == SQUEEZED_KINDS ? free : free / 2) & -PAGE_BYTES;
    return (free + bodies.reserve_bytes + room_bytes(&bodies.for_moved)) / 4 * 3;
}

static void choose(BodyPage *page) {
    if (cycle.chosen_bytes + page->live_bytes > movable_bytes()) {
        cycle.lacked_room = true;
        keep(page);
        return;
    }
    cycle.chosen_bytes += page->live_bytes;
    page->is_leaving = true;
    pages_push(&leaving, page);
}

int32_t bodies_choose(int32_t budget) {
    for (; unsorted && budget > 0; budget -= PAGE_STEP_BYTES) {
        sort(pages_pop(&unsorted));
        threads_poll();
    }
    while (cycle.next_kind < cycle.moved_kinds && budget > 0) {
        if (by_kind[cycle.next_kind]) {
            choose(pages_pop(&by_kind[cycle.next_kind]));
            budget -= PAGE_STEP_BYTES;
        } else {
            cycle.next_kind++;
        }
        threads_poll();
    }
    return budget;
}

/* The program may have taken the room that was counted on. The page then stays, with the bodies that it still has. */
PJ_NOINLINE static bool find_room_or_stay(BodyPage *page) {
    page->is_leaving = pages_add_for_moved();
    cycle.gain -= page->is_leaving ? BODY_SPACE : 0;
    cycle.lacked_room |= !page->is_leaving;
    return page->is_leaving;
}

/* Returns the bytes that it moved. */
PJ_INLINE int32_t move_body(word *handle) {
    const word *from = (const word *)handle[1];
    int32_t bytes = body_bytes(handle, header_class(handle[0]));
    if (PJ_UNLIKELY(bytes > room_bytes(&bodies.for_moved)) && !find_room_or_stay(body_page((word)from))) {
        return 0;
    }
    word *to = (word *)bodies.for_moved.next, *end = (word *)((word)to + bytes);
    bodies.for_moved.next = (int32_t)end;
    cycle.chosen_bytes -= bytes;
    handle[1] = (word)to;
    do {
        *to++ = *from++;
    } while (to != end);
    threads_poll();
    return bytes;
}

PJ_INLINE int32_t move_from_handles(int32_t page_end, bool has_spans, int32_t budget) {
    int32_t cell = cycle.next_handle;
    while (cell < page_end && budget > 0 && cycle.chosen_bytes) {
        int32_t end = cell + HANDLES_AT_ONCE * HANDLE_BYTES;
        for (end = end < page_end ? end : page_end; cell < end; cell += HANDLE_BYTES) {
            word *handle = (word *)cell;
            if (header_is_white(*handle)) {
                cell += has_spans && span_bytes_at(cell) ? span_bytes_at(cell) - HANDLE_BYTES : 0;
            } else if (body_is_in_page(handle) && PJ_UNLIKELY(body_page(handle[1])->is_leaving)) {
                budget -= move_body(handle);
                end = budget > 0 ? end : cell;
            }
        }
        budget -= HANDLES_STEP_BYTES;
        threads_poll();
    }
    cycle.next_handle = cell;
    return budget;
}

PJ_NOINLINE static int32_t move_from_page(HeapPage *page, int32_t budget) {
    if (page != cycle.handles) {
        cycle.handles = page;
        cycle.next_handle = (int32_t)(page + 1);
    }
    int32_t end = (int32_t)page + PAGE_BYTES;
    return PJ_UNLIKELY(page->has_spans) ? move_from_handles(end, true, budget) : move_from_handles(end, false, budget);
}

int32_t bodies_move(HeapPage *page, int32_t budget) {
    return cycle.chosen_bytes ? move_from_page(page, budget) : budget;
}

bool bodies_finish(int32_t budget) {
    budget = bodies_choose(budget > 0 ? budget : 1);
    for (; leaving && budget > 0; budget -= PAGE_STEP_BYTES) {
        BodyPage *page = pages_pop(&leaving);
        if (page->is_leaving) {
            cycle.gain += BODY_SPACE;
            pages_release(page);
        } else {
            keep(page);
        }
        threads_poll();
    }
    return budget > 0;
}

bool bodies_squeeze(void) {
    squeezes_next = true;
    return cycle.lacked_room && cycle.gain + room_bytes(&bodies.for_moved) >= PAGE_BYTES / KINDS;
}
