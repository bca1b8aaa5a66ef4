#include "firmware/collectors/compacting/pages.h"

enum { HEAP_PAGES_FOR_EACH_IN_RESERVE = 64 };

Bodies bodies;

static word full_reserve_bytes(void) {
    return (1 + settings.heap_bytes / PAGE_BYTES / HEAP_PAGES_FOR_EACH_IN_RESERVE) * PAGE_BYTES;
}

static void hold(word bytes) {
    heap_hold(bytes);
    bodies.held_bytes += bytes;
}

void bodies_boot(void) {
    bodies.reserve_bytes = full_reserve_bytes();
    hold(bodies.reserve_bytes);
    memory_usage.heap_used += bodies.reserve_bytes;
}

word collector_total_bytes(void) { return settings.heap_bytes - full_reserve_bytes(); }

void room_keep_page(const Room *room) {
    if (room->end) {
        body_page(room->end - 1)->live_bytes = BODY_SPACE;
    }
}

static bool add_page(Room *room) {
    BodyPage *page = (BodyPage *)page_take(HEAP_CAR);
    if (!page) {
        return false;
    }
    /* What is made during marking is black at once, and is never counted. */
    if (collector_is_marking()) {
        room_keep_page(room);
    }
    *page = (BodyPage){0};
    pages_push(&bodies.pages, page);
    *room = (Room){(int32_t)(page + 1), (int32_t)page + PAGE_BYTES};
    return true;
}

bool pages_add_for_new(void) {
    if (!heap_has_room(PAGE_BYTES) || !add_page(&bodies.for_new)) {
        return false;
    }
    hold(PAGE_BYTES);
    memory_usage.heap_used += sizeof(BodyPage);
    heap_hand_out(bodies.for_new.next, BODY_SPACE);
    return true;
}

bool pages_add_for_moved(void) {
    if (!(bodies.reserve_bytes || heap_has_room(PAGE_BYTES)) || !add_page(&bodies.for_moved)) {
        return false;
    }
    if (bodies.reserve_bytes) {
        bodies.reserve_bytes -= PAGE_BYTES;
    } else {
        hold(PAGE_BYTES);
        memory_usage.heap_used += PAGE_BYTES;
    }
    return true;
}

void pages_release(BodyPage *page) {
    pages_free(&page->header, &page->header);
    if (bodies.reserve_bytes < full_reserve_bytes()) {
        bodies.reserve_bytes += PAGE_BYTES;
        return;
    }
    heap_let_go(PAGE_BYTES);
    bodies.held_bytes -= PAGE_BYTES;
    memory_usage.heap_used -= PAGE_BYTES;
}
