/* Step 1: allocation, by bumping a pointer. */
#include "heap.h"

enum { CLEARED_AHEAD = 2048 };

Heap heap;

/* With a barrier, half of the free space is kept for the young objects to be copied to. */
void heap_start_young(int32_t old_end, word wanted) {
    heap.limit = heap.half + heap.half_bytes;
    int32_t kept = (heap.limit - old_end) / 2 & -sizeof(word);
    heap.old_end = old_end;
    heap.young = config_tests_inline && kept >= (int32_t)wanted ? heap.limit - kept : old_end;
    heap.next = heap.cleared = heap.young;
    memory_usage.heap_used = memory_usage.heap_bytes = old_end - heap.half;
}

/* Each half has a little to spare, in which a program that fills it can make its OutOfMemoryError. */
void collector_boot(void) {
    heap.half_bytes = settings.heap_bytes / 2 & -sizeof(word);
    heap.half = (int32_t)system_allocate(heap.half_bytes + SPARE_BYTES);
    heap.other_half = (int32_t)system_allocate(heap.half_bytes + SPARE_BYTES);
    heap_start_young(heap.half, 0);
}

word collector_total_bytes(void) { return heap.half_bytes; }

Ref collector_allocate_quickly(word header, word bytes) {
    int32_t object = heap.next, end = object + (int32_t)bytes;
    if (PJ_UNLIKELY(end > heap.cleared)) {
        return 0;
    }
    heap.next = end;
    pj_note_new_object((word *)object, header);
    return object;
}

static bool fits(word bytes) { return heap.next + (int32_t)bytes <= heap.limit; }

Ref collector_allocate(word header, word bytes) {
    if (!fits(bytes)) {
        collector_step(UNLIMITED_WORK);
    }
    if (!fits(bytes) && heap.next == heap.young) { /* even an empty young generation is too small */
        collector_collect();
        heap_start_young(heap.old_end, bytes);
    }
    if (!fits(bytes)) {
        heap.limit = heap.half + heap.half_bytes + SPARE_BYTES;
        return 0;
    }
    int32_t end = heap.next + (int32_t)bytes + CLEARED_AHEAD;
    end = end < heap.limit ? end : heap.limit;
    space_clear(heap.cleared, end);
    heap_hold(end - heap.cleared);
    memory_usage.heap_used = memory_usage.heap_bytes;
    heap.cleared = end;
    return collector_allocate_quickly(header, bytes);
}
