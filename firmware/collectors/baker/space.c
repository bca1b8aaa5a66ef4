#include "firmware/collectors/baker/space.h"

#include "firmware/collectors/nursery/tracing.h"

Heap heap = {.tag = TAG_FIELD(TAG_HEAP_A)};

static Page *free_pages;
static word pages_taken;

/* Without memory areas, every car belongs to the heap. */
static Page *take_page(void) {
    Page *page = free_pages;
    if (!page) {
        return heap_page_take(pages_taken++ & SHARED_CAR);
    }
    free_pages = page->next;
    heap_hold(PAGE_BYTES);
    return page;
}

void chain_add_page(Chain *chain) {
    Page *page = take_page();
    *page = (Page){0};
    if (chain->last) {
        chain->last->end = chain->next;
        chain->last->next = page;
    } else {
        chain->first = page;
    }
    chain->last = page;
    chain->bytes += PAGE_BYTES;
    chain->next = (int32_t)(page + 1);
    chain->limit = (int32_t)page + PAGE_BYTES;
}

void heap_flip(void) {
    heap.old = heap.objects;
    heap.objects = (Chain){0};
    heap.old_bodies = heap.bodies;
    heap.bodies = 0;
    heap.tag ^= REF_TAG_BITS;
    chain_add_page(&heap.copies);
}

static int32_t room_in_last_page(const Chain *chain) {
    return chain->last ? (int32_t)chain->last + PAGE_BYTES - chain->next : 0;
}

/* The program goes on in whichever last page is emptier. */
void heap_adopt_copies(void) {
    Chain before = heap.copies, after = heap.objects;
    if (room_in_last_page(&heap.copies) >= room_in_last_page(&heap.objects)) {
        before = heap.objects;
        after = heap.copies;
        after.limit = after.next;
    }
    if (before.last) {
        before.last->next = after.first;
        after.first = before.first;
        after.bytes += before.bytes;
    }
    heap.objects = after;
    heap.copies = (Chain){0};
}

static void sweep_body(LargeBlock *block) {
    if (object_has_moved(block->array)) {
        block->array = object_moved_to(block->array);
        body_push(&heap.bodies, block);
    } else {
        body_free(block);
    }
}

/* Bodies go first, since their handles lie in the pages. */
bool heap_free_some(void) {
    LargeBlock *block = heap.old_bodies;
    Page *page = heap.old.first;
    if (block) {
        heap.old_bodies = block->next;
        sweep_body(block);
    } else if (page) {
        heap_free_run((word)page, (word)page + PAGE_BYTES);
        heap.old.first = page->next;
        heap.old.bytes -= PAGE_BYTES;
        page->next = free_pages;
        free_pages = page;
        heap_let_go(PAGE_BYTES);
    }
    return block || page;
}

/* What is kept free for copies. While marking, all of the old half may yet live, and what is new joins it. */
static int32_t reserve(void) {
    if (collector_is_marking()) {
        return heap.old.bytes - heap.copies.bytes + heap.objects.bytes;
    }
    return heap.objects.bytes > heap.old.bytes ? heap.objects.bytes - heap.old.bytes : 0;
}

int32_t heap_headroom(void) { return ((int32_t)(settings.heap_bytes - memory_usage.heap_bytes) - reserve()) / 2; }

bool heap_can_afford(int32_t cost) { return heap_has_room(reserve() + 2 * cost); }

word collector_total_bytes(void) { return settings.heap_bytes / 2; }

word collector_free_bytes(void) {
    return (heap_headroom() > 0 ? heap_headroom() : 0) + room_in_last_page(&heap.objects);
}
