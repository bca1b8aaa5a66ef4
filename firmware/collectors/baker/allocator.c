/* Allocates by bumping a pointer. The program pays for the collector's work each time it needs more cleared memory. */
#include "firmware/collectors/baker/cycle.h"
#include "firmware/collectors/baker/space.h"
#include "firmware/collectors/nursery/tracing.h"

/* Memory is cleared just ahead of the pointer, so that it is still in the cache when it is used. During a cycle less
 * is, since that sets the length of an increment. */
enum { CLEARED_AHEAD = 2048, CLEARED_AHEAD_IN_CYCLE = 256 };

static bool fits_last_page(int32_t bytes) {
    return heap.objects.last && heap.objects.next + bytes <= (int32_t)heap.objects.last + PAGE_BYTES;
}

static int32_t cost_of(int32_t cell_bytes, int32_t body_bytes) {
    return (fits_last_page(cell_bytes) ? 0 : PAGE_BYTES) + body_bytes / 2;
}

static bool can_afford(int32_t cell_bytes, int32_t body_bytes) {
    int32_t cost = cost_of(cell_bytes, body_bytes);
    return cost == 0 || heap_can_afford(cost);
}

/* A flip or the end of marking changes the last page, and so the cost. */
static bool work_for_room(int32_t cell_bytes, int32_t body_bytes) {
    if (cost_of(cell_bytes, body_bytes)) {
        cycle_start_if_due(PAGE_BYTES + body_bytes / 2);
    }
    cycle_pay(CLEARED_AHEAD_IN_CYCLE + cell_bytes + body_bytes / 2);
    if (!can_afford(cell_bytes, body_bytes) && collector_status.phase != PHASE_IDLE) {
        cycle_finish();
    }
    if (!can_afford(cell_bytes, body_bytes)) {
        cycle_finish();
    }
    return can_afford(cell_bytes, body_bytes);
}

PJ_NOINLINE static bool make_room(int32_t cell_bytes, int32_t body_bytes) {
    word psr = threads_begin_long_work();
    bool has_room = work_for_room(cell_bytes, body_bytes);
    threads_end_long_work(psr);
    if (!has_room) {
        heap_grant_grace();
    }
    return has_room;
}

PJ_INLINE bool is_cleared(word bytes) { return heap.objects.next + (int32_t)bytes <= heap.objects.limit; }

static void clear_ahead(int32_t bytes) {
    Chain *chain = &heap.objects;
    if (!fits_last_page(bytes)) {
        chain_add_page(chain);
        chain->limit = chain->next;
    }
    int32_t end = chain->next + bytes + (collector_status.phase == PHASE_IDLE ? CLEARED_AHEAD : CLEARED_AHEAD_IN_CYCLE);
    int32_t page_end = (int32_t)chain->last + PAGE_BYTES;
    end = end < page_end ? end : page_end;
    space_clear(chain->limit, end);
    memory_usage.heap_used += end - chain->limit;
    chain->limit = end;
}

PJ_INLINE Ref bump(word header, word bytes) {
    int32_t object = heap.objects.next;
    heap.objects.next = object + (int32_t)bytes;
    pj_note_new_object((word *)object, header);
    Ref reference = object | heap.tag;
    __builtin_assume(reference != 0);
    return reference;
}

Ref collector_allocate_quickly(word header, word bytes) {
    return PJ_LIKELY(is_cleared(bytes)) ? bump(header, bytes) : 0;
}

PJ_HOT Ref collector_allocate(word header, word bytes) {
    if (!is_cleared(bytes)) {
        bool is_free = collector_status.phase == PHASE_IDLE && fits_last_page((int32_t)bytes);
        if (!is_free && !make_room((int32_t)bytes, 0)) {
            return 0;
        }
        clear_ahead((int32_t)bytes);
    }
    return bump(header, bytes);
}

Ref collector_allocate_large(word header, word bytes) {
    word body_bytes = bytes - sizeof(word);
    word *body = make_room(HANDLE_BYTES, (int32_t)(body_bytes + 2 * sizeof(LargeBlock))) ? large_take(body_bytes) : 0;
    if (!body) {
        return 0;
    }
    LargeBlock *block = large_block(body);
    heap_hold(block->bytes);
    memory_usage.heap_used += block->bytes;
    space_clear((word)body, (word)body + body_bytes);
    if (!is_cleared(HANDLE_BYTES)) {
        clear_ahead(HANDLE_BYTES);
    }
    block->array = bump(header, HANDLE_BYTES) | REF_HANDLE_BIT;
    object_header(block->array)[1] = (word)body;
    body_push(&heap.bodies, block);
    return block->array;
}
